name: The cell and the service pick the answering point
description: The serving node reports the cell that it learns over Iu, S1 or N2.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
network:
  psaps: {sos: county, fire: county-fire}
cells:
  village: {id: 7}
  harbour: {id: 9, psaps: {sos: city, marine: coast-guard, police: city-police}}
cases:
  - {cell: village, id: 7, urn: "urn:service:sos.fire", psap: county-fire}
  - {cell: village, id: 7, urn: "urn:service:sos.marine", psap: county}
  - {cell: harbour, id: 9, urn: "urn:service:sos.marine", psap: coast-guard}
  - {cell: harbour, id: 9, urn: "urn:service:sos.police.municipal", psap: city-police}
  - {cell: harbour, id: 9, urn: "urn:service:sos", psap: city}
steps:
  - move_to: $cell
  - power_on
  - settle
  - dial: $urn
  - expect: {message: LOCATION REPORT, cell_id: $id}
  - expect: {decision: {question: "caller's cell", reason: reported by the serving node}}
  - expect: {call: {psap: $psap, outcome: connected}}

name: The row of a CS call names what was sent
description: TS 24.008 10.5.4.33. Categories are sent, and no URN.
tags: [calls]
matrix:
  system: [eps, 5gs]
ue:
  category_choice: last
  emergency_numbers: {"115": [ambulance, marine]}
network:
  cs: true
  psaps: {sos: general, ambulance: hospital, marine: coast-guard, poison: poison}
cases:
  - {number: "115", urn: "urn:service:sos.ambulance", psap: hospital}
  - {number: "urn:service:sos.poison", urn: "urn:service:sos", psap: general}
steps:
  - power_on
  - dial: $number
  - expect: {call: {domain: cs, urn: $urn, psap: $psap}}

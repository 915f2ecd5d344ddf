name: A second call from another cell
description: The session and the registration are used again, and the new cell picks the answering point.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cells:
  a: {psaps: {sos: county}}
  b: {psaps: {sos: city}}
cases:
  - {cells.b.area: 1}
  - {cells.b.area: 2}
  - {cells.b.area: 2, cells.b.node: 2}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {psap: county}}
  - hang_up
  - wait: 1min
  - move_to: b
  - dial: "112"
  - expect: {decision: {question: emergency registration, answer: "no", reason: the last one is still valid}}
  - expect: {call: {psap: city, ims_registered: true, outcome: connected}}

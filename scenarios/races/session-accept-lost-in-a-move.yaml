name: The UE changes node before its session accept arrives
description: >
  The new node has the session from the old one, and the UE asks for it again. The second accept
  must name the P-CSCF too.
tags: [races]
matrix:
  system: [gprs, eps, 5gs]
cells: {a: {}, b: {area: 2, node: 2}}
steps:
  - power_on
  - settle
  - dial: "112"
  - wait: 25ms
  - move_to: b
  - expect: {call: {outcome: connected}}

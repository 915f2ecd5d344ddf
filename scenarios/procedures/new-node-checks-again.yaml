name: With check_after_relocation, the new node authenticates after a handover
description: >
  TS 23.060 6.9.2.2, TS 23.401 5.3.3.1 and 5.5.1.2.2. It has the UE's capabilities from the old
  node.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
network: {check_after_relocation: true}
cells:
  a: {}
  b: {area: 2, node: 2}
steps:
  - power_on
  - settle
  - dial: "112"
  - settle
  - move_to: b
  - expect: {message: AUTHENTICATION REQUEST, from: mme2}
  - expect: {message: TRACKING AREA UPDATE ACCEPT, from: mme2}

name: The old node gives up a procedure for a UE that has turned up elsewhere
description: TS 23.401 5.3.3.1.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2}
  c: {area: 3, node: 2}
steps:
  - power_on
  - wait: 1min
  - drop: TRACKING AREA UPDATE COMPLETE
  - drop: UE CONTEXT RELEASE REQUEST
  - move_to: b
  - expect: TRACKING AREA UPDATE REQUEST
  - expect: TRACKING AREA UPDATE COMPLETE
  - move_to: c
  - expect: {message: CONTEXT RESPONSE, found: true}
  - expect: {message: TRACKING AREA UPDATE ACCEPT, from: mme2}

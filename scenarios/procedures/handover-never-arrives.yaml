name: A node that prepared a handover drops the context if the UE does not come
description: TS 23.401 5.5.1.2.4.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2, node: 2}
steps:
  - power_on
  - settle
  - dial: "112"
  - settle
  - drop: HANDOVER COMMAND
  - move_to: b
  - expect: HANDOVER COMMAND
  - move_to: none
  - expect: {message: CONTEXT ACKNOWLEDGE, from: mme2, accepted: false}

name: A relocation request that comes after the UE itself is ignored
description: TS 23.401 5.5.1.2.2 and 5.3.3.1.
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
  - delay: {message: FORWARD RELOCATION REQUEST, by: 8s}
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, from: mme2}
  - expect_no: FORWARD RELOCATION RESPONSE

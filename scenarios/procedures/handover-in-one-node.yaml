name: A handover inside one node involves no other
description: TS 23.060 6.9.2.2, TS 23.401 5.5.1.2.2, TS 23.502 4.9.1.3.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2}
steps:
  - power_on
  - settle
  - dial: "112"
  - settle
  - move_to: b
  - expect: HANDOVER REQUIRED
  - expect: {message: HANDOVER COMMAND, within: 11ms}
  - expect: {message: HANDOVER NOTIFY, within: 11ms}
  - expect_no: FORWARD RELOCATION COMPLETE

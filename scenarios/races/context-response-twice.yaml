name: The new node takes a UE's context once, though the old node's answer comes twice
description: TS 23.060 6.9.2.1, TS 23.401 5.3.3.1, TS 23.502 4.2.2.2.2.
tags: [races]
matrix:
  system: [gprs, eps, 5gs]
cells: {a: {}, b: {node: 2, area: 2}}
steps:
  - power_on
  - expect: ATTACH COMPLETE
  - open_session
  - wait: 1min
  - duplicate: CONTEXT RESPONSE
  - move_to: b
  - expect: TRACKING AREA UPDATE ACCEPT
  - expect_no: [TRACKING AREA UPDATE ACCEPT, {session: {open: false}}]

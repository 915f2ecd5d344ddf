name: A new node that rejects the update leaves the context with the old one
description: >
  TS 23.060 6.9.1.2.2, TS 23.401 5.3.3.1. The late word of it does not disturb the UE's next call.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2, node: 2}
steps:
  - power_on
  - open_session
  - wait: 1min
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 15}
  - delay: {message: CONTEXT ACKNOWLEDGE, by: 20s}
  - move_to: b
  - expect: {message: CONTEXT ACKNOWLEDGE, accepted: false}
  - wait: 1s
  - move_to: a
  - expect: {message: TRACKING AREA UPDATE ACCEPT, from: mme, active_sessions: "5"}
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - expect_no: RRC CONNECTION RELEASE

name: A caller moves into an area that is not allowed
description: >
  TS 24.301 5.5.3.2.4: the update is accepted, and the ordinary session dropped.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2, allowed: false}
steps:
  - power_on
  - open_session
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT}
  - expect: {session: {emergency: false, open: false}}
  - expect_no: {session: {emergency: true, open: false}}

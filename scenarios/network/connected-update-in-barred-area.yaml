name: In a connected update from a barred area the ordinary session is released by signalling
description: TS 24.008 4.7.5.1.3, TS 24.301 5.5.3.2.4.
tags: [network]
matrix:
  system: [gprs, eps]
cells: {a: {}, b: {area: 2, allowed: false}}
steps:
  - power_on
  - open_session
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, active_sessions: "5,6"}
  - expect: {message: DEACTIVATE EPS BEARER CONTEXT REQUEST, direction: dl, within: 1s}
  - expect: {session: {emergency: false, open: false}}
  - expect_no: {session: {emergency: true, open: false}}

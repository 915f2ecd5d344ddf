name: An idle update in a barred area drops the ordinary session without signalling
description: >
  TS 23.401 4.3.12.3; TS 24.008 4.7.5.1.3; TS 24.301 5.5.3.2.4; TS 24.501 5.5.1.3.4, 9.11.3.6.
matrix:
  system: [gprs, eps, 5gs]
cells: {a: {}, b: {area: 2, allowed: false}}
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, active_sessions: "6"}
  - expect_no: [DEACTIVATE EPS BEARER CONTEXT REQUEST, {session: {emergency: true, open: false}}]
  - expect: {session: {emergency: false, open: false}}

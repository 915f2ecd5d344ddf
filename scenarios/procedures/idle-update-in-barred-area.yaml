name: After an idle move to a barred area, the accept's status IE drops the ordinary session
description: TS 24.008 4.7.5.1.3, TS 24.301 5.5.3.2.4, TS 24.501 5.5.1.3.4.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2, allowed: false}
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, active_sessions: "6"}

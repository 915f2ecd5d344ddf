name: A UE that an update leaves with its emergency session alone counts itself emergency-attached
description: >
  TS 24.301 5.5.3.2.4; TS 24.501 5.5.1.3.4. It asks for no ordinary session, and detaches locally
  when the periodic timer ends.
matrix:
  system: [eps, 5gs]
cells: {a: {}, b: {area: 2, allowed: false}}
timers: {T3412: 10min}
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, active_sessions: "6"}
  - settle
  - open_session
  - expect_no: [PDN CONNECTIVITY REQUEST, TRACKING AREA UPDATE REQUEST, for: 9min]
  - expect: {state: DEREGISTERED, event: local detach, within: 2min}

name: A UE that brings only an emergency session from 5GS is emergency-attached on both sides
description: TS 24.301 5.5.3.2.4.
system: 5gs
cells: {a: {}, b: {system: eps, area: 2}}
timers: {T3412: 10min}
steps:
  - power_on
  - settle
  - emergency_attach
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, system: eps}
  - expect: {timer: mobile-reachable, event: started, duration: 10min}
  - open_session
  - expect_no: [PDN CONNECTIVITY REQUEST, TRACKING AREA UPDATE REQUEST, for: 9min]
  - expect: {state: DEREGISTERED, event: local detach, within: 2min}

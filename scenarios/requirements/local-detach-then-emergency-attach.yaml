name: A registered UE without normal service detaches locally and attaches for the emergency
description: TS 24.008 4.2.5.1; TS 24.301 5.2.3.2; TS 24.501 5.2.3.2.3 to .5.
matrix:
  system: [gprs, eps, 5gs]
cells: {a: {}, b: {area: 2}}
cases:
  - {cause: 15, from: REGISTERED.LIMITED-SERVICE}
  - {cause: 22, from: REGISTERED.ATTEMPTING-TO-UPDATE}
steps:
  - power_on
  - wait: 1min
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: $cause}
  - move_to: b
  - wait: 1min
  - emergency_attach
  - expect: {state: DEREGISTERED, from_state: $from, event: local detach, within: 1ms}
  - expect_no: {message: DETACH REQUEST, for: 5s}
  - expect: {attach: {type: emergency, result: accepted}}

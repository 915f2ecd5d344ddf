name: A UE that failed its challenge counts as attached for emergencies only
description: >
  TS 24.008 4.7.7.5, 4.7.7.6; TS 24.301 5.4.2.5, 5.4.2.7; TS 24.501 5.4.1.3.7. The mobile reachable
  timer shows it, since it then equals the periodic timer.
matrix:
  system: [gprs, eps, 5gs]
network: {always_authenticate: true}
timers: {T3412: 10min}
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - expect: {timer: mobile-reachable, event: started, duration: 14min}
  - wait: 1min
  - set: {subscriber.imsi: wrong-key}
  - move_to: b
  - expect: AUTHENTICATION FAILURE
  - expect: {timer: mobile-reachable, event: started, duration: 10min}

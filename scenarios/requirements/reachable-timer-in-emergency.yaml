name: The node detaches an emergency-attached UE locally, one periodic time after it went idle
description: TS 23.401 4.3.12.3a; TS 24.008 4.7.2.2; TS 24.301 5.3.5; TS 24.501 5.3.7.
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: none}
timers: {T3412: 10min}
steps:
  - power_on
  - emergency_attach
  - expect: {message: ATTACH ACCEPT, periodic_ms: 10min}
  - expect: {timer: mobile-reachable, event: started, duration: 10min}
  - expect_no: [DETACH REQUEST, {state: DEREGISTERED, node: network}, for: 599s]
  - expect: {timer: mobile-reachable, event: expired, within: 2s}
  - expect: {state: DEREGISTERED, node: network, within: 1ms}
  - expect_no: [PAGING, DETACH REQUEST]
  - expect: {session: {emergency: true, open: false}}

name: T3346 holds back an ordinary service request, and not one for an emergency
description: TS 24.008 4.7.13.5; TS 24.301 5.6.1.6; TS 24.501 5.3.9, 5.5.1.3.7, 5.6.1.7.
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - wait: 1min
  - reject: {message: SERVICE REQUEST, cause: 22}
  - open_session
  - expect: {timer: T3346, event: started}
  - wait: 1min
  - open_session
  - expect_no: SERVICE REQUEST
  - emergency_attach
  - expect: {message: SERVICE REQUEST, within: 1ms}
  - expect_no: ATTACH REQUEST
  - expect: {session: {emergency: true, open: true}}

name: Five failed attaches, then the long wait
description: >
  TS 24.008 4.7.3.1.5, TS 24.301 5.5.1.2.6, TS 24.501 5.5.1.2.7. The wait does not block an
  emergency.
tags: [limited-service]
cases:
  - {system: gprs, short: 15s}
  - {system: eps,  short: 10s}
  - {system: 5gs,  short: 10s}
steps:
  - reject: {message: ATTACH REQUEST, cause: 17, count: 5}
  - power_on
  - expect: &short_wait {timer: T3411, event: expired, duration: $short}
  - expect: *short_wait
  - expect: *short_wait
  - expect: *short_wait
  - expect: {timer: T3402, event: started, duration: 12min}
  - expect_no: {message: ATTACH REQUEST, for: 10min}
  - emergency_attach
  - expect: {attach: {type: emergency, result: accepted}}

name: What needed a connection fails with the service request
description: TS 24.008 4.7.13.5 c, TS 24.301 5.6.1.6 c, TS 24.501 5.6.1.7 a.
tags: [procedures]
matrix:
  event: [open_session, close_session]
cases:
  - {system: gprs, wait: 15s}
  - {system: eps,  wait: 5s}
  - {system: 5gs,  wait: 15s}
steps:
  - power_on
  - open_session
  - wait: 1min
  - drop: SERVICE REQUEST
  - $event
  - expect: {timer: T3417, event: started, duration: $wait}
  - expect: {timer: T3417, event: expired}
  - expect_no: SERVICE REQUEST

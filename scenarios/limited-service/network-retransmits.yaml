name: The network asks five times
description: >
  TS 24.301 10.2: each of these timers runs 6 s, and the fifth expiry aborts the attach.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
timers: {T3410: 2min}
cases:
  - {lost: AUTHENTICATION REQUEST, timer: T3460}
  - {lost: ATTACH COMPLETE,        timer: T3450}
steps:
  - drop: {message: $lost, count: 5}
  - power_on
  - expect: &expiry {timer: $timer, event: expired, duration: 6s}
  - expect: *expiry
  - expect: *expiry
  - expect: *expiry
  - expect: *expiry
  - expect: {attach: {result: aborted}}

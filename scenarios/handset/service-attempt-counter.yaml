name: Five unanswered service requests hold back all but an emergency for a minute
description: TS 24.008 4.7.13.5 c, TS 24.301 5.6.1.6 c, TS 24.501 5.6.1.7 a.
tags: [handset]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - then:
      - open_session
      - expect_no: {message: SERVICE REQUEST, for: 1min}
      - wait: 1s
      - open_session
      - expect: {message: SERVICE REQUEST, within: 1s}
  - then:
      - dial: "112"
      - expect: {call: {outcome: connected}, within: 2s}
variables:
  attempt: [open_session, expect: {timer: T3417, event: expired}]
steps:
  - power_on
  - wait: 1min
  - drop: {message: SERVICE REQUEST, count: 5}
  - $attempt
  - $attempt
  - $attempt
  - $attempt
  - $attempt
  - expect: {timer: T3325, event: started, duration: 1min, within: 1s}
  - $then

name: An unanswered service request for an emergency is not counted, and a success ends the count
description: TS 24.008 4.7.13.5 c, TS 24.301 5.6.1.1 and 5.6.1.6 c, TS 24.501 5.6.1.1 and 5.6.1.7 a.
tags: [handset]
matrix:
  system: [gprs, eps, 5gs]
ue: {emergency_attach_after_failure: false}
cases:
  - {then: [drop: SERVICE REQUEST, emergency_attach]}
  - {then: [open_session, wait: 1min, drop: SERVICE REQUEST, open_session]}
variables:
  attempt: [open_session, expect: {timer: T3417, event: expired}]
steps:
  - power_on
  - wait: 1min
  - drop: {message: SERVICE REQUEST, count: 4}
  - $attempt
  - $attempt
  - $attempt
  - $attempt
  - $then
  - expect_no: {timer: T3325, event: started}

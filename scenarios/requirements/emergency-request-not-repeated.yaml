name: An emergency session request is not sent again when its timer expires
description: TS 24.301 6.5.1.5; TS 24.501 6.4.1.6.
matrix:
  system: [eps, 5gs]
ue: {emergency_attach_after_failure: false}
timers: {inactivity: 1min}
steps:
  - power_on
  - settle
  - drop: PDN CONNECTIVITY REQUEST
  - emergency_attach
  - expect: {timer: T3482, event: expired}
  - expect_no: PDN CONNECTIVITY REQUEST
  - expect: {decision: {question: emergency session, answer: failed}}

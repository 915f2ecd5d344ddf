name: The MS sends its emergency request five times, and then reports the failure
description: TS 24.008 6.1.3.1.5.
system: gprs
ue: {emergency_attach_after_failure: false}
variables:
  lost:
    - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency, fate: dropped}
    - expect: {timer: T3380, event: expired}
steps:
  - power_on
  - settle
  - drop: {message: PDN CONNECTIVITY REQUEST, count: 5}
  - emergency_attach
  - $lost
  - $lost
  - $lost
  - $lost
  - $lost
  - expect: {decision: {question: emergency session, answer: failed}, within: 1s}
  - expect_no: PDN CONNECTIVITY REQUEST

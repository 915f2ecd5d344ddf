name: The session ends with the emergency registration
description: TS 24.229 L.2.2.6.1. A call in progress refreshes the registration.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
timers: {emergency-registration: 2min}
cases:
  - {subscriber.service: valid}
  - {subscriber.service: invalid}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: ACK}
  - expect: {message: REGISTER, cseq: 2, within: 61s}
  - expect_no: {timer: emergency-registration, event: expired, for: 5min}
  - hang_up
  - expect: {timer: emergency-registration, event: expired, within: 2min}
  - expect: {decision: {question: emergency session, answer: released}}
  - expect: {session: {emergency: true, open: false}}

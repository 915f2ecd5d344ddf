name: The UE starts no back-off when the reject of an emergency request carries a timer
description: >
  TS 24.008 6.1.3.1.3, 6.1.3.11; TS 24.301 6.3.5, 6.5.1.4.2; TS 24.501 6.2.7, 6.3.3, 6.4.1.4.2,
  6.2.12, 6.4.1.4.3.
matrix:
  system: [gprs, eps, 5gs]
  cause: [26, 32]
ue: {emergency_attach_after_failure: false}
steps:
  - power_on
  - settle
  - reject: {message: PDN CONNECTIVITY REQUEST, cause: $cause}
  - alter: {message: PDN CONNECTIVITY REJECT, set: {backoff_ms: 10min}}
  - emergency_attach
  - expect: {message: PDN CONNECTIVITY REJECT, cause: $cause, backoff_ms: 10min}
  - expect_no: {timer: T3396, event: started, for: 1s}
  - emergency_attach
  - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency, within: 1s}
  - expect: {session: {emergency: true, open: true}}

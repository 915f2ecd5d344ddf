name: The back-off of an ordinary session does not hold back an emergency one
description: TS 24.008 6.1.3.1.3, 6.1.3.11; TS 24.501 6.2.7, 6.3.3, 6.4.1.4.2, 6.2.12, 6.4.1.4.3.
matrix:
  system: [gprs, 5gs]
  cause: [26, 32]
steps:
  - power_on
  - settle
  - reject: {message: PDN CONNECTIVITY REQUEST, cause: $cause, backoff: 10min}
  - open_session
  - expect: {message: PDN CONNECTIVITY REJECT, cause: $cause}
  - wait: 1s
  - emergency_attach
  - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency, within: 1s}
  - expect: {session: {emergency: true, open: true}}

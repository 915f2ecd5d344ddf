name: T3396 holds back ordinary sessions only
description: TS 24.008 6.1.3.11, TS 24.501 6.2.7
tags: [limited-service]
matrix:
  system: [gprs, 5gs]
steps:
  - power_on
  - settle
  - reject: {message: PDN CONNECTIVITY REQUEST, cause: 26, backoff: 10min}
  - open_session
  - expect: {timer: T3396, event: started, duration: 10min}
  - open_session
  - expect_no: {message: PDN CONNECTIVITY REQUEST, for: 5s}
  - emergency_attach
  - expect: {session: {emergency: true}}

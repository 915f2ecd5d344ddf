name: A second answer from the subscriber store or the gateway is ignored
description: TS 23.060 6.5.3, TS 23.401 5.3.2.1 and TS 23.502 4.2.2.2.2 take each step once.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {answer: AUTHENTICATION INFORMATION ANSWER, next: AUTHENTICATION REQUEST}
  - {answer: UPDATE LOCATION ANSWER, next: ATTACH ACCEPT}
  - {answer: CREATE SESSION RESPONSE, next: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST}
steps:
  - duplicate: $answer
  - power_on
  - open_session
  - expect: {message: $next}
  - expect_no: {message: $next}

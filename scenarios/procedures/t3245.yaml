name: T3245 frees a forbidden PLMN after 12 to 24 hours
description: TS 24.008 4.1.1.6, TS 24.301 5.3.7a, TS 24.501 5.3.19a.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
ue: {use_t3245: true}
steps:
  - reject: {message: ATTACH REQUEST, cause: 11}
  - power_on
  - expect: ATTACH REJECT
  - expect_no: {message: ATTACH REQUEST, for: 719min}
  - expect: {attach: {result: accepted}, within: 722min}

name: The forbidden areas are erased after 12 to 24 hours
description: TS 24.008 4.4.1, TS 24.301 5.3.2, TS 24.501 5.3.13.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - reject: {message: ATTACH REQUEST, cause: 12}
  - power_on
  - expect: ATTACH REJECT
  - expect_no: {message: ATTACH REQUEST, for: 719min}
  - expect: {attach: {result: accepted}, within: 722min}

name: Once the limit of unprotected rejects is reached, the USIM stays invalid
description: TS 24.008 4.1.1.6A, TS 24.301 5.3.7b, TS 24.501 5.3.20.2.
tags: [misbehaving]
matrix:
  system: [gprs, eps, 5gs]
ue: {unprotected_reject_limit: 1}
steps:
  - reject: {message: ATTACH REQUEST, cause: 3, protected: false, count: 2}
  - power_on
  - expect: ATTACH REJECT
  - expect: {message: ATTACH REJECT, within: 61min}
  - expect_no: {message: ATTACH REQUEST, for: 2h}

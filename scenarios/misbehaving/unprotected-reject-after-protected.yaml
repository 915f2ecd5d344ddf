name: An unprotected reject cannot make valid again a USIM that a protected one made invalid
description: TS 24.008 4.1.1.6A, TS 24.301 5.3.7b, TS 24.501 5.3.20.2.
tags: [misbehaving]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - reject: {message: ATTACH REQUEST, cause: 3}
  - power_on
  - expect: ATTACH REJECT
  - settle
  - reject: {message: ATTACH REQUEST, cause: 3, protected: false}
  - emergency_attach
  - expect: {message: ATTACH REJECT, cause: 3}
  - expect_no: {message: ATTACH REQUEST, attach_type: normal, for: 2h}

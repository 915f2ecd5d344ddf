name: "A PLMN that an unprotected #11 forbade is free again when T3247 ends"
description: TS 24.008 4.1.1.6A, TS 24.301 5.3.7b, TS 24.501 5.3.20.2.
tags: [misbehaving]
matrix:
  system: [gprs, eps, 5gs]
network: {plmn: 002-02}
steps:
  - reject: {message: ATTACH REQUEST, cause: 11, protected: false}
  - power_on
  - expect: ATTACH REJECT
  - expect_no: {message: ATTACH REQUEST, for: 29min}
  - expect: {attach: {result: accepted}, within: 32min}

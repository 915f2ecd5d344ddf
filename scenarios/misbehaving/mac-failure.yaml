name: A MAC failure is not taken for a synchronisation failure
description: TS 24.008 4.7.7.6 f, TS 24.301 5.4.2.7 c, TS 24.501 5.4.1.3.7 c.
tags: [misbehaving]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - alter: {message: AUTHENTICATION REQUEST, set: {autn: "00000000002080000011223344556677"}}
  - power_on
  - expect: {message: AUTHENTICATION FAILURE, cause: 20}
  - expect_no: {message: AUTHENTICATION INFORMATION REQUEST, for: 5s}

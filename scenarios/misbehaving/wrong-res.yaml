name: The network refuses a wrong RES
description: TS 24.008 4.7.7.5, TS 24.301 5.4.2.5, TS 24.501 5.4.1.3.5.
tags: [misbehaving]
cases:
  - {system: gprs, res: "00112233"}
  - {system: eps,  res: "0011223344556677"}
  - {system: 5gs,  res: "00112233445566778899aabbccddeeff"}
steps:
  - alter: {message: AUTHENTICATION RESPONSE, set: {res: $res}}
  - power_on
  - expect: AUTHENTICATION REJECT
  - expect: {attach: {result: rejected, authentication: failed}}
  - expect_no: ATTACH ACCEPT

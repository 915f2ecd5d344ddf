name: A forged AUTS moves no sequence number, and a second failure ends the attach
description: >
  TS 24.008 4.7.7.6 g, TS 24.301 5.4.2.7 e and TS 24.501 5.4.1.3.7 f allow the
  reject.
tags: [misbehaving]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: {sqn: 100000}}
steps:
  - alter: {message: AUTHENTICATION FAILURE, set: {auts: "00112233445566778899aabbccdd"}}
  - power_on
  - expect: {message: AUTHENTICATION FAILURE, cause: 21}
  - expect: {message: AUTHENTICATION FAILURE, cause: 21}
  - expect: AUTHENTICATION REJECT

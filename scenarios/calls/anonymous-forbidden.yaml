name: A refused anonymous call is not repeated
description: TS 23.167 7.4.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
ue: {usim: none}
network: {anonymous_calls: false}
steps:
  - power_on
  - dial: "112"
  - expect: {message: 403 FORBIDDEN}
  - expect: {call: {outcome: failed, attempts: 1, reason: 403 FORBIDDEN}}
  - expect_no: {message: INVITE}

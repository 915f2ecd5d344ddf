name: An INVITE whose URN is garbled
description: RFC 3261 8.2.2.1. No callee stands in for the answering point, and the UE tries again.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
steps:
  - power_on
  - settle
  - corrupt: {message: INVITE, offset: 21, mask: 1} # sos becomes sor
  - dial: "112"
  - expect: {message: 404 NOT FOUND}
  - expect: {call: {psap: default, attempts: 2, outcome: connected}}

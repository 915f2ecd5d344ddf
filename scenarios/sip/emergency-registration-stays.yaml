name: An emergency registration is never taken back
description: TS 24.229 5.1.6.6.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - dial: "112"
  - settle
  - power_off
  - expect: {message: BYE}
  - expect_no: REGISTER

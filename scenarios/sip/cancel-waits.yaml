name: A CANCEL waits for a provisional response
description: RFC 3261 9.1.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
network: {psap_answers: false}
steps:
  - power_on
  - delay: {message: 180 RINGING, by: 2s}
  - dial: "112"
  - expect: {message: INVITE}
  - hang_up
  - expect_no: {message: CANCEL, for: 1900ms}
  - expect: {message: CANCEL}
  - expect: {message: 487 REQUEST TERMINATED}

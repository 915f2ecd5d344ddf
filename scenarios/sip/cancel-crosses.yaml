name: A CANCEL crosses the answer
description: RFC 3261 9.1 and 15. The 200 is acknowledged, and the dialog ended.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
network: {psap_ringing: 1s}
steps:
  - power_on
  - dial: "112"
  - expect: {message: 180 RINGING}
  - delay: {message: CANCEL, by: 2s, count: all}
  - hang_up
  - expect: {message: 200 OK, method: INVITE}
  - expect: {message: ACK}
  - expect: {message: BYE, from: ue}
  - expect: {message: RELEASE, to: psap}
  - expect_no: {message: 487 REQUEST TERMINATED, for: 10s}

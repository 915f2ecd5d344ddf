name: A late copy of an INVITE is not a new call
description: RFC 3261 17.2.3.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - delay: {message: INVITE, by: 5s}
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - hang_up
  - expect_no: {message: INITIAL ADDRESS, for: 10s}

name: Hanging up before the answer
description: RFC 3261 13.2.2.4. The late answer is acknowledged and its dialog ended.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: INVITE}
  - hang_up
  - expect: {call: {outcome: failed, reason: the user hung up}}
  - expect: {message: ACK}
  - expect: {message: BYE}
  - expect: {message: RELEASE, to: psap}

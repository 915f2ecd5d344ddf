name: A call-back that cannot be made
description: TS 23.167 4.1. The causes are those of TS 24.008 table 10.5.123.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {ue.usim: none, then: settle, cause: 20}
  - {ue.usim: none, network.cs: true, then: settle, cause: 20}
  - {then: power_off, cause: 20}
  - {then: {dial: "5550100"}, cause: 17}
  - {network.cs: true, then: {dial: "5550100"}, cause: 17}
  - {ue.answer_calls: false, then: settle, cause: 19}
  - {ue.answer_calls: false, network.cs: true, then: settle, cause: 19}
steps:
  - power_on
  - settle
  - dial: "112"
  - settle
  - hang_up
  - settle
  - $then
  - settle
  - psap_call_back
  - expect: {message: RELEASE, to: psap, cause: $cause, within: 4min}

name: The answering point calls back, and an idle UE is paged
description: TS 23.167 4.1; TS 23.401 5.3.4.3.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
network: {psaps: {sos: city}}
cases:
  - {subscriber.service: valid}
  - {subscriber.service: invalid, ue.detach_after_emergency: false}
steps:
  - power_on
  - settle
  - dial: "112"
  - settle
  - hang_up
  - wait: 1min
  - psap_call_back
  - expect: {message: PAGING}
  - expect: {message: SERVICE REQUEST}
  - expect: {message: INVITE, to: ue, contact: "sip:city@psap.invalid"}
  - expect: {message: 180 RINGING, from: ue}
  - expect: {message: ANSWER, to: psap}
  - expect_no: [BYE, {message: RRC CONNECTION RELEASE, for: 1min}]
  - hang_up
  - expect: {message: BYE, request_uri: "sip:city@psap.invalid"}
  - expect: {message: RELEASE, to: psap}

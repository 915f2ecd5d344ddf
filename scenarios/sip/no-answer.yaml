name: An answering point that never answers
description: RFC 3261 16.8; TS 24.008 5.2.2.3.3. The network gives the call up, and the UE tries what is left.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
network: {psap_answers: false}
cases:
  - {end: 480 TEMPORARILY UNAVAILABLE}
  - {network.cs: true, end: DISCONNECT}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: ADDRESS COMPLETE}
  - set: {network.psap_answers: true}
  - expect_no: {message: $end, for: 3min}
  - expect: {message: $end, to: ue, within: 10s}
  - expect: {call: {domain: ps, attempts: 2, outcome: connected}}

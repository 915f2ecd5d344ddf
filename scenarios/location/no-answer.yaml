name: A server that gets no answer aborts, and the call goes on
description: TS 37.355 5.5.
tags: [location]
matrix:
  system: [eps, 5gs]
  network.positioning: [control-plane, user-plane]
ue: {position: [35.6586, 139.7454], pidf_lo: false}
steps:
  - power_on
  - settle
  - drop: {message: LPP PROVIDE LOCATION INFORMATION, count: all}
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - expect: {message: LPP ABORT, to: ue, lpp_cause: network-abort, lpp_transaction: 2, within: 20s}
  - expect: {message: LCS SERVICE RESPONSE, failure: no-answer, position: null}
  - expect_no: {decision: {question: call}}
  - hang_up
  - expect: {message: 200 OK, method: BYE}

name: A position that comes while the call rings is in its row from the start
description: The answering point asks as soon as it has the call (TS 23.167 7.6.3).
tags: [location]
matrix:
  system: [eps, 5gs]
  network.positioning: [control-plane, user-plane]
ue: {position: [90, 0], pidf_lo: false}
network: {psap_ringing: 5s}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: LCS SERVICE RESPONSE, position: "90.000000 0.000000"}
  - expect: ANSWER
  - expect: {call: {outcome: connected, position: "90.000000 0.000000"}}
  - expect_no: {call: {position: null}}

name: A malformed LPP message is answered with an error
description: TS 37.355 5.4.3, by the UE and by the server. The octets end inside the body.
tags: [location]
matrix:
  hit: [LPP REQUEST LOCATION INFORMATION, LPP PROVIDE LOCATION INFORMATION]
cases:
  - {system: eps, change: {generic_message_container: "0x900520"}}
  - {system: 5gs, change: {payload_container: "0x900520"}}
ue: {position: [35.6586, 139.7454], pidf_lo: false}
network: {positioning: control-plane}
steps:
  - power_on
  - settle
  - alter: {message: $hit, set: $change}
  - dial: "112"
  - expect: {message: LPP ERROR, lpp_cause: body-error, lpp_transaction: 2}
  - expect: {decision: {question: position, answer: failed}}
  - expect: {call: {outcome: connected, position: null}}
  - expect_no: LPP ERROR

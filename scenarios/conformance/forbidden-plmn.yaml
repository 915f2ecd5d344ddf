name: An emergency call in a forbidden PLMN
description: The PLMN stays forbidden afterwards.
tags: [conformance]
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
ue:
  detach_after_emergency: true
  usim: {forbidden_plmns: [002-02]}
network: {plmn: 002-02}
steps:
  - power_on
  - dial: "112"
  - expect: {attach: {type: emergency, identity: imsi, result: accepted}}
  - expect: {call: {outcome: connected}}
  - hang_up
  - expect: {message: DETACH ACCEPT}
  - expect: {state: DEREGISTERED.LIMITED-SERVICE}
  - expect_no: {attach: {}}

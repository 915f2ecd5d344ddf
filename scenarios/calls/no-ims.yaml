name: No emergency call in PS without IMS
description: TS 22.101 10.3. The session comes with no P-CSCF address.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
network: {emergency_pcscf: none}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {session: {emergency: true, pcscf: null}}
  - expect: {call: {outcome: failed, reason: the network gave no P-CSCF address}}
  - expect_no: {message: INVITE}

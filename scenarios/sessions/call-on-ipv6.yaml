name: An emergency call is made on IPv6 alone
description: TS 23.401 4.3.12.8, TS 23.501 5.16.4.8.
tags: [sessions]
matrix:
  system: [gprs, eps, 5gs]
ue: {pdn_type: ipv6}
network: {pdn_type: ipv6, emergency_pdn_type: ipv6}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {session: {emergency: true, pcscf: "2001:db8:1::112"}}
  - expect: {message: REGISTER}
  - expect: {message: 200 OK}
  - expect: {call: {outcome: connected, domain: ps}}
  - hang_up
  - expect: BYE
  - expect: {message: 200 OK}

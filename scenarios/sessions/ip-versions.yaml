name: A session has the IP versions that both sides have, and a cause says why not more
description: TS 24.008 6.1.3.1.1, TS 24.301 6.2.2, TS 24.501 6.4.1.3, TS 23.401 4.3.12.8.
tags: [sessions]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {asked: ipv4v6, offered: ipv4,   given: ipv4,   cause: 50,   address: 10.0.0.1,          pcscf: 192.0.2.112, pcscf6: null}
  - {asked: ipv4v6, offered: ipv6,   given: ipv6,   cause: 51,   address: "2001:db8::a00:1", pcscf: null,        pcscf6: "2001:db8:1::112"}
  - {asked: ipv4v6, offered: ipv4v6, given: ipv4v6, cause: null, address: 10.0.0.1,          pcscf: 192.0.2.112, pcscf6: "2001:db8:1::112"}
  - {asked: ipv6,   offered: ipv4v6, given: ipv6,   cause: null, address: "2001:db8::a00:1", pcscf: null,        pcscf6: "2001:db8:1::112"}
  - {asked: ipv6,   offered: single, given: ipv6,   cause: null, address: "2001:db8::a00:1", pcscf: null,        pcscf6: "2001:db8:1::112"}
ue: {usim: none, pdn_type: $asked}
network: {emergency_pdn_type: $offered}
steps:
  - power_on
  - emergency_attach
  - expect: {message: ACTIVATE PDP CONTEXT ACCEPT, pdn_type: $given, session_cause: $cause, pcscf: $pcscf, pcscf_ipv6: $pcscf6}
  - expect: {session: {emergency: true, address: $address}}

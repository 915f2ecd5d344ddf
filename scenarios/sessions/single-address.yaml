name: Told that a bearer has one address, the UE asks for a second session
description: TS 24.008 6.1.3.1.1, TS 24.301 6.2.2.
tags: [sessions]
matrix:
  system: [gprs, eps]
network: {pdn_type: single}
steps:
  - power_on
  - settle
  - open_session: {apn: ims, type: ipv4v6}
  - expect: {message: ACTIVATE PDP CONTEXT ACCEPT, pdn_type: ipv4, session_cause: 52}
  - expect: {message: PDN CONNECTIVITY REQUEST, apn: ims, pdn_type: ipv6}
  - expect: {session: {apn: ims, pcscf: "2001:db8:1::10"}}
  - expect_no: {session: {open: false}, for: 5s}

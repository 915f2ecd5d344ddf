name: A request for the IP version that the gateway lacks is refused, and not repeated
description: TS 24.008 6.1.3.1.3, TS 24.301 6.2.2 and 6.5.1.4, TS 24.501 6.4.1.4.
tags: [sessions]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {asked: ipv6, offered: ipv4, cause: 50}
  - {asked: ipv4, offered: ipv6, cause: 51}
ue: {pdn_type: $offered}
network: {pdn_type: $offered}
steps:
  - power_on
  - settle
  - open_session: {apn: ims, type: $asked}
  - expect: {message: PDN CONNECTIVITY REJECT, session_cause: $cause}
  - settle
  - open_session: {apn: ims, type: $asked}
  - expect_no: {message: PDN CONNECTIVITY REQUEST, for: 1s}
  - open_session: {apn: ims}
  - expect: {session: {apn: ims}}

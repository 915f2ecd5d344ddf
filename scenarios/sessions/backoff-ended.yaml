name: T3396 stops when the network $does a session of that APN
description: TS 24.301 6.4.3.3 and 6.4.4.3.
tags: [sessions]
network: {pdn_type: ipv4v6}
cases:
  - {does: modifies, hex: 6200c95b0105}
  - {does: 'releases, with a timer of zero,', hex: 6200cd1a370100}
steps:
  - power_on
  - settle
  - open_session: {apn: ims, type: ipv4}
  - expect: {session: {apn: ims}}
  - reject: {message: PDN CONNECTIVITY REQUEST, cause: 26, backoff: 10min}
  - open_session: {apn: ims, type: ipv6}
  - expect: {timer: T3396, event: started}
  - inject: {to: ue, hex: $hex, protected: true}
  - expect: {timer: T3396, event: stopped, within: 1s}
  - expect_no: {timer: T3396, event: started, for: 1s}
  - open_session: {apn: ims, type: ipv6}
  - expect: {message: PDN CONNECTIVITY REQUEST, within: 1s}

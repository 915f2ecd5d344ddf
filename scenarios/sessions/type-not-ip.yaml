name: A session that is not for IP is refused
description: TS 24.301 6.5.1.4.1, TS 24.501 6.4.1.4.1.
tags: [sessions]
matrix:
  system: [eps, 5gs]
  type: [ethernet, non-ip]
steps:
  - power_on
  - settle
  - alter: {message: PDN CONNECTIVITY REQUEST, set: {pdn_type: $type}}
  - open_session: {apn: lan}
  - expect: {message: PDN CONNECTIVITY REJECT, session_cause: 28}

name: A request to release a session that does not exist is refused
description: TS 24.008 8.3.2, TS 24.301 7.3.2, TS 24.501 6.4.3.6.
tags: [misbehaving]
cases:
  - {system: gprs, answer: SM STATUS,                  cause: 81, hex: 3a4624}
  - {system: eps,  answer: PDN DISCONNECT REJECT,      cause: 43, hex: 0209d209}
  - {system: 5gs,  answer: PDU SESSION RELEASE REJECT, cause: 43, hex: 7e0067 01 0004 2e0909d1 1209}
steps:
  - power_on
  - open_session
  - settle
  - inject: {to: network, hex: $hex, protected: true}
  - expect: {message: $answer, cause: $cause}
  - expect_no: {session: {open: false}}

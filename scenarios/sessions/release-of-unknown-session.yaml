name: The release of a session that does not exist is answered, and ends no other
description: TS 24.008 8.3.2, TS 24.301 7.3.2, TS 24.501 7.3.2.
tags: [sessions]
cases:
  - {system: gprs, to: network, hex: 3a4624, answer: {message: SM STATUS, cause: 81}}
  - {system: eps, to: network, hex: 0209d209, answer: {message: PDN DISCONNECT REJECT, cause: 43}}
  - {system: 5gs, to: network, hex: 7e0067010004 2e0909d1 1209, answer: {message: PDU SESSION RELEASE REJECT, cause: 43}}
  - {system: eps, to: ue, hex: 9200cd24, answer: {message: DEACTIVATE EPS BEARER CONTEXT ACCEPT}}
steps:
  - power_on
  - settle
  - emergency_attach
  - settle
  - inject: {to: $to, hex: $hex, protected: true}
  - expect: $answer
  - expect_no: {session: {open: false}}

name: The network checks the PTI and the identity in a request
description: TS 24.008 8.5, TS 24.301 7.3.1 and 7.3.2, TS 24.501 7.3.1 and 7.3.2.
tags: [sessions]
cases:
  - {system: gprs, hex: 1a41 0203 0323921f 020121, answer: ACTIVATE PDP CONTEXT REJECT, cause: 96}
  - {system: eps, hex: 0200d014, answer: PDN CONNECTIVITY REJECT, cause: 81}
  - {system: eps, hex: 02ffd014, answer: PDN CONNECTIVITY REJECT, cause: 81}
  - {system: eps, hex: 6209d014, answer: PDN CONNECTIVITY REJECT, cause: 43}
  - {system: eps, hex: 0200d205, answer: PDN DISCONNECT REJECT, cause: 81}
  - {system: eps, hex: 5209d205, answer: PDN DISCONNECT REJECT, cause: 43}
  - {system: 5gs, hex: 7e0067010007 2e0001c1ffff91 1200 83, answer: DL NAS TRANSPORT, cause: 90}
  - {system: 5gs, hex: 7e0067010007 2e1001c1ffff91 1210 83, answer: DL NAS TRANSPORT, cause: 90}
  - {system: 5gs, hex: 7e0067010007 2e0600c1ffff91 1206 83, answer: 5GSM STATUS, cause: 81}
  - {system: 5gs, hex: 7e0067010004 2e0001d1 1200, answer: PDU SESSION RELEASE REJECT, cause: 43}
  - {system: 5gs, hex: 7e0067010004 2e0509d4 1205, answer: 5GSM STATUS, cause: 47}
  - {system: 5gs, hex: 7e0067010004 2e0500cc 1205, answer: 5GSM STATUS, cause: 47}
steps:
  - power_on
  - settle
  - open_session
  - settle
  - inject: {to: network, hex: $hex, protected: true}
  - expect: {message: $answer, direction: dl, cause: $cause, within: 1s}
  - expect_no: {message: CREATE SESSION REQUEST, for: 1s}

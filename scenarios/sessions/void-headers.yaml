name: A message with a reserved PTI or identity is not answered
description: TS 24.301 7.3.1 and 7.3.2, TS 24.501 7.3.1 and 7.3.2.
tags: [sessions]
cases:
  - {system: 5gs, to: network, hex: 7e0067010007 2e06ffc1ffff91 1206 83}
  - {system: 5gs, to: ue, hex: 7e0068010005 2e05ffd324 1205}
  - {system: 5gs, to: ue, hex: 7e0068010005 2e0000d324 1200}
  - {system: 5gs, to: ue, hex: 7e0068010005 2e0500c31f 1205}
  - {system: eps, to: ue, hex: 0200d9}
  - {system: eps, to: ue, hex: 5201d12b}
steps:
  - power_on
  - settle
  - open_session
  - settle
  - inject: {to: $to, hex: $hex, protected: true}
  - expect: {decision: message, answer: ignored, reason: its transaction or session identity is not a valid one}
  - expect_no: [{message: ESM STATUS}, {session: {}}]

name: A reject that follows the accept does not take the session from the UE
description: TS 24.008 8.4, TS 24.301 and 24.501 7.3.1.
tags: [misbehaving]
cases:
  - {system: gprs, hex: 8a431f}
  - {system: eps,  hex: 0201d11f}
  - {system: 5gs,  hex: 7e0068 01 0005 2e0501c31f 1205}
steps:
  - power_on
  - open_session
  - settle
  - inject: {to: ue, hex: $hex, protected: true}
  - settle
  - open_session
  - expect_no: PDN CONNECTIVITY REQUEST

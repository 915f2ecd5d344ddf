name: An unprotected AUTHENTICATION REJECT that follows no challenge is discarded
description: TS 24.301 5.4.2.5, TS 24.501 5.4.1.3.5.
tags: [misbehaving]
cases:
  - {system: eps, hex: "0754"}
  - {system: 5gs, hex: 7e0058}
steps:
  - drop: ATTACH REQUEST
  - power_on
  - inject: {to: ue, hex: $hex}
  - expect: {attach: {result: accepted}}

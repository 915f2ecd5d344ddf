name: "A session request without its mandatory IEs is rejected with #96"
description: TS 24.008 8.5.5, TS 24.301 7.5.3.
tags: [misbehaving]
cases:
  - {system: gprs, hex: 1a41}
  - {system: eps,  hex: 0209d0}
steps:
  - power_on
  - settle
  - inject: {to: network, hex: $hex, protected: true}
  - expect: {message: PDN CONNECTIVITY REJECT, cause: 96}

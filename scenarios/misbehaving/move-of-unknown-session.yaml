name: "A request to take over a session that does not exist gets #54"
description: TS 24.301 6.5.1.6, TS 24.501 6.4.1.7.
tags: [misbehaving]
cases:
  - {system: eps, hex: 0209d016}
  - {system: 5gs, hex: 7e0067 01 0006 2e0609c1ffff 1206 84}
steps:
  - power_on
  - settle
  - inject: {to: network, hex: $hex, protected: true}
  - expect: {message: PDN CONNECTIVITY REJECT, cause: 54}

name: The network lets go of a session that the UE says it does not have
description: TS 24.008 6.1.3.6, TS 24.301 6.7, TS 24.501 6.5.3.
tags: [sessions]
cases:
  - {system: gprs, hex: 1a5551}
  - {system: eps, hex: 6200e82b}
  - {system: 5gs, hex: 7e0067010005 2e0600d62b 1206}
steps:
  - power_on
  - settle
  - emergency_attach
  - settle
  - inject: {to: network, hex: $hex, protected: true}
  - expect: {session: {emergency: true, open: false}, within: 1s}

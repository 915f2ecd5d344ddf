name: A reject that follows the accept does not end the emergency session
description: TS 24.008 8.4, TS 24.301 7.3.1, TS 24.501 7.3.1.
tags: [sessions]
cases:
  - {system: gprs, hex: 9a431f}
  - {system: eps, hex: 0202d11f}
  - {system: 5gs, hex: 7e0068010005 2e0601c31f 1206}
steps:
  - power_on
  - settle
  - emergency_attach
  - expect: {session: {emergency: true}}
  - settle
  - inject: {to: ue, hex: $hex, protected: true}
  - expect_no: {state: BEARER CONTEXT INACTIVE, node: ue}

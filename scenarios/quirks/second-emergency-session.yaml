name: The UE asks for a second emergency session
description: >
  GPRS and EPS refuse it, and 5GS replaces the first (TS 24.008 6.1.3.1.5, TS 24.301 6.5.1.6, TS
  24.501 6.4.1.7).
tags: [quirks]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: none, quirks: [second-emergency-session]}
steps:
  - power_on
  - emergency_attach
  - expect: {session: {emergency: true}}
  - settle
  - emergency_attach
  - expect: {violation: {rule: second-emergency-session, node: ue}}

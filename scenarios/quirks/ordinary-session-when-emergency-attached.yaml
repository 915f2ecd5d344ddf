name: An emergency-attached UE asks for an ordinary session
description: >
  The network refuses it with #31.
tags: [quirks]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: none, quirks: [ordinary-session-when-emergency-attached]}
steps:
  - power_on
  - emergency_attach
  - expect: {session: {emergency: true}}
  - settle
  - open_session
  - expect: {violation: {rule: ordinary-session-when-emergency-attached, node: ue}}
  - expect: {message: PDN CONNECTIVITY REJECT, session_cause: 31}

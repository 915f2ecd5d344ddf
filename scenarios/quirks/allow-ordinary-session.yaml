name: The network grants an ordinary session to an emergency-attached UE
description: >
  It takes a UE at fault to ask, so both sides are in violation.
tags: [quirks]
cases:
  - {system: gprs, node: sgsn}
  - {system: eps,  node: mme}
  - {system: 5gs,  node: amf}
ue: {usim: none, quirks: [ordinary-session-when-emergency-attached]}
network: {quirks: [allow-ordinary-session]}
steps:
  - power_on
  - emergency_attach
  - expect: {session: {emergency: true}}
  - settle
  - open_session
  - expect: {violation: {rule: ordinary-session-when-emergency-attached, node: ue}}
  - expect: {violation: {rule: ordinary-session-when-emergency-attached, node: $node}}

name: The network drops the ordinary session to open the emergency one
description: >
  The UE is not told. On the wire it shows only when the UE next speaks of that session.
tags: [quirks]
cases:
  - {system: gprs, node: sgsn}
  - {system: eps,  node: mme}
  - {system: 5gs,  node: amf}
network: {quirks: [drop-session-silently]}
steps:
  - power_on
  - open_session
  - expect: {session: {emergency: false}}
  - wait: 1s
  - emergency_attach
  - expect: {violation: {rule: session-dropped-silently, node: $node}}
  - wait: 1s
  - close_session
  - wait: 1s

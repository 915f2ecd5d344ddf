name: The network grants a second emergency session
description: >
  It takes a UE at fault to ask, so both sides are in violation.
tags: [quirks]
cases:
  - {system: gprs, node: sgsn}
  - {system: eps,  node: mme}
  - {system: 5gs,  node: amf}
ue: {usim: none, quirks: [second-emergency-session]}
network: {quirks: [allow-second-emergency-session]}
steps:
  - power_on
  - emergency_attach
  - expect: {session: {emergency: true}}
  - settle
  - emergency_attach
  - expect: {violation: {rule: second-emergency-session, node: ue}}
  - expect: {violation: {rule: second-emergency-session, node: $node}}

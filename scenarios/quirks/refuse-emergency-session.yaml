name: The network admits a UE, and refuses its emergency session
description: >
  Its accept has told the UE that emergencies are supported (TS 23.401 4.3.12.1).
tags: [quirks]
cases:
  - {system: gprs, node: sgsn}
  - {system: eps,  node: mme}
  - {system: 5gs,  node: amf}
network: {quirks: [refuse-emergency-session]}
ue: {emergency_attach_after_failure: false}
steps:
  - power_on
  - settle
  - emergency_attach
  - expect: {violation: {rule: emergency-session-refused, node: $node}}

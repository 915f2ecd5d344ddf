name: The network detaches a caller whose subscription is withdrawn
description: >
  It should end only the ordinary sessions (TS 24.301 5.5.2.1).
tags: [quirks]
cases:
  - {system: gprs, node: sgsn}
  - {system: eps,  node: mme}
  - {system: 5gs,  node: amf}
network: {regulation: normal, quirks: [detach-in-emergency]}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - set: {subscriber.service: invalid}
  - expect: {violation: {rule: emergency-ended-by-detach, node: $node}}

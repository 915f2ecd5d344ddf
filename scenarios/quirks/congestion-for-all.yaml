name: The network rejects an emergency attach for congestion
description: >
  The barred subscriber's own attach uses up the capacity of that second (TS 24.301 5.3.9).
tags: [quirks]
cases:
  - {system: gprs, node: sgsn}
  - {system: eps,  node: mme}
  - {system: 5gs,  node: amf}
subscriber: {service: invalid}
network: {capacity: 1, quirks: [congestion-for-all]}
steps:
  - power_on
  - expect: {message: ATTACH REJECT, cause: 15}
  - emergency_attach
  - expect: {violation: {rule: emergency-rejected-for-congestion, node: $node}}

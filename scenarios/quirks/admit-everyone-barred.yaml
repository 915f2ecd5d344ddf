name: The node admits a barred subscriber under the normal regulation
description: >
  It takes a UE at fault to try.
tags: [quirks]
cases:
  - {system: gprs, node: sgsn}
  - {system: eps,  node: mme}
  - {system: 5gs,  node: amf}
ue: {quirks: [ignore-emer]}
subscriber: {service: invalid}
network: {regulation: normal, quirks: [admit-everyone]}
steps:
  - power_on
  - expect: {state: DEREGISTERED.LIMITED-SERVICE}
  - emergency_attach
  - expect: {violation: {rule: emergency-attach-without-support, node: ue}}
  - expect: {violation: {rule: admitted-beyond-regulation, node: $node}}

name: An emergency attach is treated as a normal one
description: >
  The node asks the subscriber store, and turns away a barred subscriber whom the regulation
  admits.
tags: [quirks]
cases:
  - {system: gprs, node: sgsn}
  - {system: eps,  node: mme}
  - {system: 5gs,  node: amf}
subscriber: {location: invalid}
network: {quirks: [emergency-as-normal]}
steps:
  - power_on
  - expect: {attach: {type: normal, result: rejected}}
  - emergency_attach
  - expect: {violation: {rule: emergency-attach-as-normal, node: $node}}
  - expect: {violation: {rule: refused-despite-regulation, node: $node}}

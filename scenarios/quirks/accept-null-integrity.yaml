name: The UE accepts null integrity in a normal attach
description: >
  It takes a network at fault to offer it, so both sides are in violation.
tags: [quirks]
cases:
  - {system: eps, node: mme}
  - {system: 5gs, node: amf}
ue: {quirks: [accept-null-integrity]}
network: {quirks: [null-integrity-for-all]}
steps:
  - power_on
  - expect: {violation: {rule: null-integrity, node: $node}}
  - expect: {violation: {rule: null-integrity, node: ue}}

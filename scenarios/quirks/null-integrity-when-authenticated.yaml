name: The network selects null integrity for an authenticated emergency
description: >
  After a successful challenge there are keys, and they must be used (TS 33.401 15.2.2.2).
tags: [quirks]
cases:
  - {system: eps, node: mme}
  - {system: 5gs, node: amf}
subscriber: {location: invalid}
network: {quirks: [null-integrity-for-all]}
steps:
  - power_on
  - settle
  - emergency_attach
  - expect: {attach: {type: emergency, authentication: succeeded}}
  - expect: {violation: {rule: null-integrity, node: $node}}

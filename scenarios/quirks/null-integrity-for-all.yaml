name: The network selects null integrity in a normal attach
description: >
  The UE refuses it (TS 24.301 5.4.3.3, TS 24.501 5.4.2.3), even if an emergency waits for that
  attach to end. GPRS has no NAS security mode command.
tags: [quirks]
cases:
  - {system: eps, node: mme}
  - {system: 5gs, node: amf}
network: {quirks: [null-integrity-for-all]}
steps:
  - power_on
  - emergency_attach
  - expect: {violation: {rule: null-integrity, node: $node}}
  - expect: {message: SECURITY MODE REJECT}

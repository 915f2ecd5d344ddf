name: The UE attaches for an emergency where it was told not to
description: >
  Under annex-c the reject came with emer = N; under rel-19 the cell does not broadcast support.
tags: [quirks]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
ue: {quirks: [ignore-emer]}
subscriber: {location: invalid}
network: {regulation: normal}
steps:
  - power_on
  - expect: {state: DEREGISTERED.LIMITED-SERVICE}
  - emergency_attach
  - expect: {violation: {rule: emergency-attach-without-support, node: ue}}
  - expect: {attach: {type: emergency, result: rejected}}

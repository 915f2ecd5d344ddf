name: A normal attach makes the UE forget an earlier emer = N
description: Annex C item 1.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
network: {regulation: normal}
steps:
  - reject: {message: ATTACH REQUEST, cause: 17}
  - power_on
  - expect: {message: ATTACH REJECT, emer: N}
  - expect: {attach: {result: accepted}}
  - set: {network.regulation: all-emcalls}
  - network_detach: {cause: 7}
  - settle
  - emergency_attach
  - expect: {attach: {type: emergency, result: accepted}}

name: An IMSI detach that gets no answer leaves the UE attached for packet service, unless it ends otherwise
description: TS 24.008 4.7.4.1.4, TS 24.301 5.5.2.2.4.
tags: [handset]
matrix:
  system: [gprs, eps]
ue: {combined: true}
network: {cs: true}
cases:
  - {then: [], state: REGISTERED.NORMAL-SERVICE}
  - {then: [power_off], state: EMM-NULL}
  - {then: [network_detach], state: DEREGISTERED}
  - {then: [remove_usim], state: DEREGISTERED}
steps:
  - power_on
  - settle
  - drop: {message: DETACH REQUEST, from: ue, count: all}
  - detach_from_cs
  - expect: {state: IMSI-DETACH-INITIATED}
  - $then
  - expect: {state: $state, within: 2min}

name: A UE that waits to repeat its CS attach still follows its cell, its user and the network
description: TS 24.008 4.2.5.1.7, TS 24.301 5.2.3.2.7.
tags: [handset]
matrix:
  system: [gprs, eps]
ue: {combined: true, usim: {forbidden_plmns: [001-02]}}
cells: {a: {}, b: {area: 2, access_barred: true}, c: {area: 3, plmn: 001-02}}
cases:
  - {then: [move_to: none, move_to: a], state: REGISTERED.ATTEMPTING-TO-UPDATE-MM}
  - {then: [move_to: c, move_to: a], state: REGISTERED.ATTEMPTING-TO-UPDATE-MM}
  - {then: [move_to: b, move_to: a], state: REGISTERED.ATTEMPTING-TO-UPDATE-MM}
  - {then: [wait: 1min, open_session], state: REGISTERED.ATTEMPTING-TO-UPDATE-MM}
  - {then: [detach_from_cs], state: REGISTERED.NORMAL-SERVICE}
  - {then: [power_off], state: EMM-NULL}
  - {then: [detach], state: DEREGISTERED-INITIATED}
  - {then: [network_detach], state: DEREGISTERED}
  - {then: [remove_usim], state: DEREGISTERED}
steps:
  - alter: {message: ATTACH ACCEPT, set: {cause: 22}}
  - power_on
  - expect: {state: REGISTERED.ATTEMPTING-TO-UPDATE-MM}
  - settle
  - $then
  - expect: {state: $state, within: 1s}

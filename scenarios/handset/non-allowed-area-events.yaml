name: A UE in a non-allowed area still follows its cell, its user and the network
description: TS 24.501 5.2.3.2.2 and 5.3.5.2.
tags: [handset]
system: 5gs
ue: {usim: {forbidden_plmns: [001-02]}}
cells: {a: {}, b: {area: 2, access_barred: true}, c: {area: 3, plmn: 001-02}}
cases:
  - {then: [move_to: none], state: REGISTERED.NO-CELL-AVAILABLE}
  - {then: [move_to: none, move_to: a], state: REGISTERED.NON-ALLOWED-SERVICE}
  - {then: [move_to: c, move_to: a], state: REGISTERED.NON-ALLOWED-SERVICE}
  - {then: [move_to: b, move_to: a], state: REGISTERED.NON-ALLOWED-SERVICE}
  - {then: [power_off], state: 5GMM-NULL}
  - {then: [detach], state: DEREGISTERED-INITIATED}
  - {then: [network_detach], state: DEREGISTERED}
  - {then: [remove_usim], state: DEREGISTERED}
  - {then: [inject: {to: ue, hex: "7e0058", protected: true}], state: NO-IMSI}
steps:
  - alter: {message: REGISTRATION ACCEPT, set: {service_area_list: "8000f110000001"}}
  - power_on
  - expect: {state: REGISTERED.NON-ALLOWED-SERVICE}
  - settle
  - $then
  - expect: {state: $state, within: 1s}

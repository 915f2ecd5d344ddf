name: A UE that loses coverage has no cell available, whatever its substate was
description: >
  TS 24.008 4.2.4.1.2 and 4.1.3.1.3, TS 24.301 5.2.2.2 and 5.1.3.2.4, TS 24.501 5.2.2.2.1 and
  5.1.3.2.1.4.
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: {forbidden_plmns: [002-02]}}
cells:
  a: {}
  b: {area: 2}
  barred: {area: 4, access_barred: true}
  forbidden: {area: 5, plmn: 002-02}
cases:
  - from: DEREGISTERED.NORMAL-SERVICE
    to: DEREGISTERED.NO-CELL-AVAILABLE
    way: [power_on, settle, detach, settle]
  - from: DEREGISTERED.LIMITED-SERVICE
    to: DEREGISTERED.NO-CELL-AVAILABLE
    way: [move_to: forbidden, power_on, settle]
  - from: DEREGISTERED.ATTEMPTING-TO-ATTACH
    to: DEREGISTERED.NO-CELL-AVAILABLE
    way: [reject: {message: ATTACH REQUEST, cause: 22}, power_on, settle]
  - from: DEREGISTERED.PLMN-SEARCH
    to: DEREGISTERED.NO-CELL-AVAILABLE
    way: [reject: {message: ATTACH REQUEST, cause: 11}, power_on, wait: 1s]
  - from: DEREGISTERED.ATTACH-NEEDED
    to: DEREGISTERED.NO-CELL-AVAILABLE
    way: [move_to: barred, power_on, settle]
  - from: REGISTERED.NORMAL-SERVICE
    to: REGISTERED.NO-CELL-AVAILABLE
    way: [power_on, settle]
  - from: REGISTERED.LIMITED-SERVICE
    to: REGISTERED.NO-CELL-AVAILABLE
    way: [power_on, wait: 1min, move_to: forbidden, settle]
  - from: REGISTERED.ATTEMPTING-TO-UPDATE
    to: REGISTERED.NO-CELL-AVAILABLE
    way: [power_on, wait: 1min, reject: {message: TRACKING AREA UPDATE REQUEST, cause: 22}, move_to: b, settle]
  - from: REGISTERED.UPDATE-NEEDED
    to: REGISTERED.NO-CELL-AVAILABLE
    way: [power_on, wait: 1min, move_to: barred, settle]
steps:
  - $way
  - move_to: none
  - expect: {state: $to, from_state: $from, event: no cell, within: 6s}

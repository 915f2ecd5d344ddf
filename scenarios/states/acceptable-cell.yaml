name: A UE that finds only a forbidden PLMN has limited service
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
    to: DEREGISTERED.LIMITED-SERVICE
    way: [power_on, settle, detach, settle]
  - from: DEREGISTERED.ATTEMPTING-TO-ATTACH
    to: DEREGISTERED.LIMITED-SERVICE
    way: [reject: {message: ATTACH REQUEST, cause: 22}, power_on, settle]
  - from: DEREGISTERED.ATTACH-NEEDED
    to: DEREGISTERED.LIMITED-SERVICE
    way: [move_to: barred, power_on, settle]
  - from: DEREGISTERED.NO-CELL-AVAILABLE
    to: DEREGISTERED.LIMITED-SERVICE
    way: [move_to: barred, power_on, settle, move_to: none, settle]
  - from: REGISTERED.NORMAL-SERVICE
    to: REGISTERED.LIMITED-SERVICE
    way: [power_on, settle]
  - from: REGISTERED.ATTEMPTING-TO-UPDATE
    to: REGISTERED.LIMITED-SERVICE
    way: [power_on, wait: 1min, reject: {message: TRACKING AREA UPDATE REQUEST, cause: 22}, move_to: b, settle]
  - from: REGISTERED.UPDATE-NEEDED
    to: REGISTERED.LIMITED-SERVICE
    way: [power_on, wait: 1min, move_to: barred, settle]
  - from: REGISTERED.NO-CELL-AVAILABLE
    to: REGISTERED.LIMITED-SERVICE
    way: [power_on, wait: 1min, move_to: none, settle]
steps:
  - $way
  - move_to: forbidden
  - expect: {state: $to, from_state: $from, event: acceptable cell only, within: 6s}

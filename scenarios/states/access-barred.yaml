name: A UE that must attach or update in a barred cell waits for access
description: >
  TS 24.008 4.7.3.1.5 a and 4.7.5.1.5 a, TS 24.301 5.5.1.2.6 a and 5.5.3.2.6 a, TS 24.501 5.5.1.2.7
  b and 5.5.1.3.7 b.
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
    to: DEREGISTERED.ATTACH-NEEDED
    way: [power_on, settle, detach, settle, move_to: barred, power_on]
  - from: DEREGISTERED.LIMITED-SERVICE
    to: DEREGISTERED.ATTACH-NEEDED
    way: [move_to: forbidden, power_on, settle]
  - from: DEREGISTERED.ATTEMPTING-TO-ATTACH
    to: DEREGISTERED.ATTACH-NEEDED
    way: [reject: {message: ATTACH REQUEST, cause: 22}, power_on, settle]
  - from: DEREGISTERED.NO-CELL-AVAILABLE
    to: DEREGISTERED.ATTACH-NEEDED
    way: [move_to: barred, power_on, settle, move_to: none, settle]
  - from: REGISTERED.LIMITED-SERVICE
    to: REGISTERED.UPDATE-NEEDED
    way: [power_on, wait: 1min, move_to: forbidden, settle]
  - from: REGISTERED.ATTEMPTING-TO-UPDATE
    to: REGISTERED.UPDATE-NEEDED
    way: [power_on, wait: 1min, reject: {message: TRACKING AREA UPDATE REQUEST, cause: 22}, move_to: b, settle]
  - from: REGISTERED.NO-CELL-AVAILABLE
    to: REGISTERED.UPDATE-NEEDED
    way: [power_on, wait: 1min, move_to: none, settle]
steps:
  - $way
  - move_to: barred
  - expect: {state: $to, from_state: $from, event: access barred, within: 6s}

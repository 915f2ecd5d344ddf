name: A UE that is switched off enters the null state from every other
description: TS 24.008 4.1.3.1.1.1, TS 24.301 5.1.3.2.2.1, TS 24.501 5.1.3.2.1.2.1.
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
    way: [power_on, settle, detach, settle]
  - from: DEREGISTERED.LIMITED-SERVICE
    way: [move_to: forbidden, power_on, settle]
  - from: DEREGISTERED.ATTEMPTING-TO-ATTACH
    way: [reject: {message: ATTACH REQUEST, cause: 22}, power_on, settle]
  - from: DEREGISTERED.PLMN-SEARCH
    way: [reject: {message: ATTACH REQUEST, cause: 11}, power_on, wait: 1s]
  - from: DEREGISTERED.NO-IMSI
    way: [remove_usim, power_on, settle]
  - from: DEREGISTERED.ATTACH-NEEDED
    way: [move_to: barred, power_on, settle]
  - from: DEREGISTERED.NO-CELL-AVAILABLE
    way: [move_to: barred, power_on, settle, move_to: none, settle]
  - from: REGISTERED-INITIATED
    way: [drop: ATTACH ACCEPT, power_on, wait: 1s]
  - from: REGISTERED.NORMAL-SERVICE
    way: [power_on, settle]
  - from: REGISTERED.LIMITED-SERVICE
    way: [power_on, wait: 1min, move_to: forbidden, settle]
  - from: REGISTERED.ATTEMPTING-TO-UPDATE
    way: [power_on, wait: 1min, reject: {message: TRACKING AREA UPDATE REQUEST, cause: 22}, move_to: b, settle]
  - from: REGISTERED.UPDATE-NEEDED
    way: [power_on, wait: 1min, move_to: barred, settle]
  - from: REGISTERED.NO-CELL-AVAILABLE
    way: [power_on, wait: 1min, move_to: none, settle]
  - from: TRACKING-AREA-UPDATING-INITIATED
    way: [power_on, wait: 1min, drop: TRACKING AREA UPDATE ACCEPT, move_to: b, wait: 1s]
  - from: SERVICE-REQUEST-INITIATED
    way: [power_on, wait: 1min, drop: SERVICE REQUEST, open_session, wait: 1s]
  - from: DEREGISTERED-INITIATED
    way: [power_on, settle, drop: DETACH REQUEST, detach, wait: 1s]
steps:
  - $way
  - power_off
  - expect: {state: "NULL", from_state: $from, event: power off, within: 6s}

name: A deregistered UE whose USIM is removed has no IMSI
description: >
  TS 24.008 4.2.4.1.2 and 4.1.3.1.3, TS 24.301 5.2.2.2 and 5.1.3.2.4, TS 24.501 5.2.2.2.1 and
  5.1.3.2.1.4.
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: {forbidden_plmns: [002-02]}}
cells:
  a: {}
  barred: {area: 4, access_barred: true}
  forbidden: {area: 5, plmn: 002-02}
cases:
  - from: DEREGISTERED.NORMAL-SERVICE
    way: [power_on, settle, detach, settle]
  - from: DEREGISTERED.LIMITED-SERVICE
    way: [move_to: forbidden, power_on, settle]
  - from: DEREGISTERED.ATTEMPTING-TO-ATTACH
    way: [reject: {message: ATTACH REQUEST, cause: 22}, power_on, settle]
  - from: DEREGISTERED.ATTACH-NEEDED
    way: [move_to: barred, power_on, settle]
  - from: DEREGISTERED.NO-CELL-AVAILABLE
    way: [move_to: barred, power_on, settle, move_to: none, settle]
steps:
  - $way
  - remove_usim
  - expect: {state: DEREGISTERED.NO-IMSI, from_state: $from, event: no valid USIM, within: 6s}

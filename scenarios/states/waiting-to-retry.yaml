name: A UE that may attach or update again, but for T3346, is attempting to
description: >
  TS 24.008 4.7.3.1.5 and 4.7.5.1.5, TS 24.301 5.5.1.2.6 m and 5.5.3.2.6 l, TS 24.501 5.5.1.2.7 a
  and 5.5.1.3.7 a.
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2}
  c: {area: 3}
  barred: {area: 4, access_barred: true}
cases:
  - from: DEREGISTERED.ATTACH-NEEDED
    to: DEREGISTERED.ATTEMPTING-TO-ATTACH
    way: [reject: {message: ATTACH REQUEST, cause: 22}, power_on, settle, move_to: barred, settle]
  - from: DEREGISTERED.NO-CELL-AVAILABLE
    to: DEREGISTERED.ATTEMPTING-TO-ATTACH
    way: [reject: {message: ATTACH REQUEST, cause: 22}, power_on, settle, move_to: none, settle]
  - from: DEREGISTERED.LIMITED-SERVICE
    to: DEREGISTERED.ATTEMPTING-TO-ATTACH
    way: [power_on, wait: 1min, reject: {message: SERVICE REQUEST, cause: 22}, open_session, wait: 1min, reject: {message: ATTACH REQUEST, cause: 12}, power_off, power_on, emergency_attach, settle]
  - from: DEREGISTERED.NORMAL-SERVICE
    to: DEREGISTERED.ATTEMPTING-TO-ATTACH
    way: [reject: {message: ATTACH REQUEST, cause: 22}, power_on, settle, detach, settle, power_on]
  - from: REGISTERED.NORMAL-SERVICE
    to: REGISTERED.ATTEMPTING-TO-UPDATE
    way: [power_on, wait: 1min, reject: {message: SERVICE REQUEST, cause: 22}, open_session, wait: 1min]
  - from: REGISTERED.NO-CELL-AVAILABLE
    to: REGISTERED.ATTEMPTING-TO-UPDATE
    way: [power_on, wait: 1min, reject: {message: SERVICE REQUEST, cause: 22}, open_session, wait: 1min, move_to: none, settle]
  - from: REGISTERED.UPDATE-NEEDED
    to: REGISTERED.ATTEMPTING-TO-UPDATE
    way: [power_on, wait: 1min, reject: {message: SERVICE REQUEST, cause: 22}, open_session, wait: 1min, move_to: barred, settle]
  - from: REGISTERED.LIMITED-SERVICE
    to: REGISTERED.ATTEMPTING-TO-UPDATE
    way: [power_on, wait: 1min, reject: {message: TRACKING AREA UPDATE REQUEST, cause: 15}, move_to: b, settle, move_to: a, wait: 1min, reject: {message: SERVICE REQUEST, cause: 22}, open_session, wait: 1min, move_to: b, settle]
steps:
  - $way
  - move_to: c
  - expect: {state: $to, from_state: $from, event: waiting to retry, within: 6s}

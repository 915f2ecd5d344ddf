name: An emergency attach starts from each deregistered substate, whatever timer runs
description: >
  TS 24.008 4.2.4.2; TS 24.301 5.2.2.3, 5.2.2.3.1, 5.5.1.2.6; TS 24.501 5.2.2.3.1, 5.2.2.3.3,
  5.2.2.3.2.
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {from: ATTEMPTING-TO-ATTACH, refusal: {message: ATTACH REQUEST, cause: 17}, timer: T3411}
  - {from: ATTEMPTING-TO-ATTACH, refusal: {message: ATTACH REQUEST, cause: 111}, timer: T3402}
  - {from: ATTEMPTING-TO-ATTACH, refusal: {message: ATTACH REQUEST, cause: 22}, timer: T3346}
  - {from: LIMITED-SERVICE, refusal: {message: ATTACH REQUEST, cause: 12}, timer: T3440}
  - {from: PLMN-SEARCH, refusal: {message: ATTACH REQUEST, cause: 11}, timer: T3440}
  - {from: NO-IMSI, refusal: {message: ATTACH REQUEST, cause: 3}, timer: T3440}
steps:
  - reject: $refusal
  - power_on
  - expect: {timer: $timer, event: started}
  - wait: 1s
  - emergency_attach
  - expect: {state: REGISTERED-INITIATED, from_state: "DEREGISTERED.$from", event: emergency attach requested, within: 1ms}
  - expect: {attach: {type: emergency, result: accepted}}

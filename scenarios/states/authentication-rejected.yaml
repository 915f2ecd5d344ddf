name: A protected AUTHENTICATION REJECT makes the USIM invalid in whatever state it comes
description: TS 24.008 4.7.7.5, TS 24.301 5.4.2.5, TS 24.501 5.4.1.3.5.
matrix:
  way:
    - [drop: ATTACH ACCEPT, power_on, wait: 1s, expect: {state: REGISTERED-INITIATED}]
    - [power_on, settle, expect: {state: REGISTERED.NORMAL-SERVICE}]
    - [power_on, wait: 1min, move_to: forbidden, settle, expect: {state: REGISTERED.LIMITED-SERVICE}]
    - [power_on, wait: 1min, reject: {message: TRACKING AREA UPDATE REQUEST, cause: 22}, move_to: b, settle, expect: {state: REGISTERED.ATTEMPTING-TO-UPDATE}]
    - [power_on, wait: 1min, move_to: barred, settle, expect: {state: REGISTERED.UPDATE-NEEDED}]
    - [power_on, wait: 1min, drop: TRACKING AREA UPDATE ACCEPT, move_to: b, wait: 1s, expect: {state: TRACKING-AREA-UPDATING-INITIATED}]
    - [power_on, wait: 1min, drop: SERVICE REQUEST, open_session, wait: 1s, expect: {state: SERVICE-REQUEST-INITIATED}]
    - [power_on, settle, drop: DETACH REQUEST, detach, wait: 1s, expect: {state: DEREGISTERED-INITIATED}]
ue: {usim: {forbidden_plmns: [002-02]}}
cells:
  a: {}
  b: {area: 2}
  barred: {area: 4, access_barred: true}
  forbidden: {area: 5, plmn: 002-02}
cases:
  - {system: gprs, hex: "0814"}
  - {system: eps, hex: "0754"}
  - {system: 5gs, hex: 7e0058}
steps:
  - $way
  - inject: {to: ue, hex: $hex, protected: true}
  - expect: {state: DEREGISTERED.NO-IMSI, event: authentication rejected, within: 6s}

name: A detach by the network deregisters the UE in whatever state it comes
description: TS 24.008 4.7.4.2.2, TS 24.301 and 24.501 5.5.2.3.2.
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
  - {system: gprs, hex: "080502"}
  - {system: eps, hex: "074502"}
  - {system: 5gs, hex: 7e004701}
steps:
  - $way
  - inject: {to: ue, hex: $hex, protected: true}
  - expect: {state: DEREGISTERED, event: detached by the network, within: 6s}

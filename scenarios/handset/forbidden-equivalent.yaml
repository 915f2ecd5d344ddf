name: A forbidden PLMN is an equivalent one only while the emergency session lasts
description: >
  TS 24.008 4.7.5.1.3, TS 24.301 5.5.3.2.4, TS 24.501 5.5.1.3.4. T3346 stops in a PLMN that is not
  equivalent, which shows the list.
tags: [handset]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: {forbidden_plmns: [001-02]}}
cells:
  a: {}
  b: {area: 2, equivalent_plmns: [001-02]}
  c: {area: 3, plmn: 001-02}
cases:
  - {close: [close_emergency_session], then: [expect: {timer: T3346, event: stopped, within: 1s}]}
  - {close: [], then: [expect_no: {timer: T3346, event: stopped, for: 1s}]}
steps:
  - power_on
  - settle
  - emergency_attach
  - wait: 1min
  - move_to: b
  - wait: 1min
  - $close
  - wait: 1min
  - reject: {message: SERVICE REQUEST, cause: 22}
  - open_session
  - expect: {timer: T3346, event: started}
  - move_to: c
  - $then

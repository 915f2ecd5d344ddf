name: The equivalent PLMNs of an emergency attach end with it
description: >
  TS 24.008 4.7.3.1.3, TS 24.301 5.3.4, TS 24.501 5.3.14. T3346 stops in a PLMN that is not
  equivalent, which shows the list.
tags: [handset]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {equivalent_plmns: [001-02]}
  b: {plmn: 001-02, area: 2}
steps:
  - reject: {message: ATTACH REQUEST, cause: 22}
  - power_on
  - expect: {timer: T3346, event: started}
  - emergency_attach
  - expect: {session: {emergency: true}}
  - settle
  - detach
  - settle
  - move_to: b
  - expect: {timer: T3346, event: stopped, within: 1s}

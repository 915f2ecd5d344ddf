name: T3247 frees every PLMN that an unprotected reject has forbidden, and no other
description: TS 24.008 4.1.1.6A, TS 24.301 5.3.7b, TS 24.501 5.3.20.2.
tags: [handset]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {plmn: 002-01}
  b: {plmn: 002-02, area: 2, node: 2}
  c: {plmn: 002-03, area: 3, node: 3}
steps:
  - reject: {message: ATTACH REQUEST, cause: 11, protected: false}
  - power_on
  - wait: 20s
  - reject: {message: ATTACH REQUEST, cause: 11}
  - move_to: b
  - wait: 20s
  - reject: {message: ATTACH REQUEST, cause: 11, protected: false}
  - move_to: c
  - expect: {timer: T3247, event: expired, within: 1h}
  - expect: {attach: {result: accepted}, within: 1s}
  - move_to: b
  - expect: {state: LIMITED-SERVICE, within: 1s}
  - move_to: a
  - expect: {message: TRACKING AREA UPDATE REQUEST, within: 1s}

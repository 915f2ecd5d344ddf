name: T3346 holds in an equivalent PLMN, until the list of them is deleted
description: >
  TS 24.008 4.7.5.1.4 and 4.7.5.1.5, TS 24.301 5.3.9, 5.5.3.2.5 and 5.5.3.2.6, TS 24.501 5.3.9,
  5.5.1.3.5 and 5.5.1.3.7.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
network: {equivalent_plmns: [002-02]}
cells:
  a: {}
  b: {area: 2}
  c: {area: 3}
  d: {area: 4, plmn: 002-02}
cases:
  - {first: [], last: {expect_no: TRACKING AREA UPDATE REQUEST}}
  - first: [reject: {message: TRACKING AREA UPDATE REQUEST, cause: 13}, move_to: b]
    last: {expect: TRACKING AREA UPDATE REQUEST}
  - first: [reject: {message: TRACKING AREA UPDATE REQUEST, cause: 17, count: 5}, move_to: b]
    last: {expect: TRACKING AREA UPDATE REQUEST}
steps:
  - power_on
  - wait: 1min
  - $first
  - wait: 2min
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 22}
  - move_to: c
  - expect: {message: TRACKING AREA UPDATE REJECT, cause: 22}
  - wait: 1min
  - move_to: d
  - $last

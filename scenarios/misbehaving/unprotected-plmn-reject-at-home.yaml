name: "An unprotected #11 from the home PLMN forbids only the area"
description: TS 24.008 4.1.1.6A, TS 24.301 5.3.7b, TS 24.501 5.3.20.2.
tags: [misbehaving]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2}
steps:
  - reject: {message: ATTACH REQUEST, cause: 11, protected: false}
  - power_on
  - wait: 1min
  - move_to: b
  - expect: {attach: {result: accepted}}

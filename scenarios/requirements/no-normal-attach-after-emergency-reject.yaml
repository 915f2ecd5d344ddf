name: "A request for an emergency that is rejected with #9, #10 or #40 is followed by no normal attach"
description: TS 24.008 4.7.5.1.4, 4.7.13.4; TS 24.301 5.5.3.2.5, 5.6.1.5.
matrix:
  first:
    - [reject: {message: SERVICE REQUEST, cause: $cause}]
    - [reject: {message: TRACKING AREA UPDATE REQUEST, cause: $cause}, move_to: b, wait: 0]
rules: rel-19
cells: {a: {}, b: {area: 2, access_barred: true}}
cases:
  - {system: gprs, cause: 9}
  - {system: gprs, cause: 10}
  - {system: eps,  cause: 9}
  - {system: eps,  cause: 10}
  - {system: eps,  cause: 40}
steps:
  - power_on
  - wait: 1min
  - $first
  - emergency_attach
  - expect_no: {message: ATTACH REQUEST, attach_type: normal}
  - expect: {attach: {type: emergency, result: accepted}}

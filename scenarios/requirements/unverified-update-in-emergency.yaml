name: An update that cannot be verified goes on under the null algorithms, for an emergency session
description: TS 24.301 4.4.4.3, 5.5.3.2.3, 5.4.3.2; TS 24.501 5.4.2.2, 5.5.1.2.3, 5.5.1.3.3.
matrix:
  system: [eps, 5gs]
ue: {usim: none}
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - emergency_attach
  - wait: 1min
  - alter: {message: TRACKING AREA UPDATE REQUEST, set: {security_header: 0}}
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE REQUEST, fate: altered}
  - expect_no: [AUTHENTICATION REQUEST, TRACKING AREA UPDATE REJECT, {session: {emergency: true, open: false}}]
  - expect: {state: REGISTERED.NORMAL-SERVICE}

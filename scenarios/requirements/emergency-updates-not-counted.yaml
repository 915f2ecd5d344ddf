name: Five failed updates for an emergency do not fill the attempt counter
description: TS 24.008 4.7.5.1.5; TS 24.301 5.5.3.2.6; TS 24.501 5.5.1.3.7.
matrix:
  system: [gprs, eps, 5gs]
ue: {emergency_attach_after_failure: false}
cells: {a: {}, b: {area: 2, access_barred: true}}
variables:
  refused: [emergency_attach, expect: {message: TRACKING AREA UPDATE REJECT, cause: 17}, wait: 1s]
steps:
  - power_on
  - wait: 1min
  - move_to: b
  - settle
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 17, count: 5}
  - $refused
  - $refused
  - $refused
  - $refused
  - emergency_attach
  - expect: {message: TRACKING AREA UPDATE REJECT, cause: 17}
  - expect_no: {timer: T3402, event: started}

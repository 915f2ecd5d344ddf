name: When the update for a call fails, the UE attaches for the emergency or reports the failure
description: TS 24.008 4.7.5.1.4a; TS 24.301 5.5.3.2.5A; TS 24.501 5.5.1.3.6.
matrix:
  system: [gprs, eps, 5gs]
  cause: [15, 17]
cells: {a: {}, b: {area: 2, access_barred: true}}
cases:
  - {ue.emergency_attach_after_failure: true,  attach: expect,    outcome: connected}
  - {ue.emergency_attach_after_failure: false, attach: expect_no, outcome: failed}
steps:
  - power_on
  - wait: 1min
  - move_to: b
  - settle
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: $cause}
  - dial: "112"
  - expect: {message: TRACKING AREA UPDATE REJECT, cause: $cause}
  - $attach: {message: ATTACH REQUEST, attach_type: emergency}
  - expect: {call: {outcome: $outcome}}

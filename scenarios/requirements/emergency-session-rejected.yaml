name: When its emergency session is rejected, the UE attaches for the emergency or reports the failure
description: TS 24.301 6.5.1.4.1; TS 24.501 6.4.1.4.1.
matrix:
  system: [eps, 5gs]
cases:
  - {ue.emergency_attach_after_failure: true,  attach: expect,    outcome: connected}
  - {ue.emergency_attach_after_failure: false, attach: expect_no, outcome: failed}
steps:
  - power_on
  - settle
  - reject: {message: PDN CONNECTIVITY REQUEST, cause: 31}
  - dial: "112"
  - expect: {message: PDN CONNECTIVITY REJECT, cause: 31}
  - $attach: {message: ATTACH REQUEST, attach_type: emergency}
  - expect: {call: {outcome: $outcome}}

name: When the normal attach for a call fails, the UE attaches for the emergency or reports the failure
description: TS 24.008 4.7.3.1.4b; TS 24.301 5.5.1.2.5B; TS 24.501 5.5.1.2.6A.
matrix:
  system: [gprs, eps, 5gs]
  cause: [15, 17]
cases:
  - {ue.emergency_attach_after_failure: true,  attach: expect,    outcome: connected}
  - {ue.emergency_attach_after_failure: false, attach: expect_no, outcome: failed}
steps:
  - power_on
  - settle
  - detach
  - wait: 1min
  - reject: {message: ATTACH REQUEST, cause: $cause}
  - dial: "112"
  - expect: {message: ATTACH REQUEST, attach_type: normal}
  - expect: {message: ATTACH REJECT, cause: $cause}
  - $attach: {message: ATTACH REQUEST, attach_type: emergency}
  - expect: {call: {outcome: $outcome}}

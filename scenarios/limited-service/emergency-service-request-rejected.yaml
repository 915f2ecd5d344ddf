name: An emergency attach follows a rejected service request
description: TS 24.301 5.6.1.5A leaves the UE a choice, which is a setting.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
  cause: [9, 10, 22]
cases:
  - {ue.emergency_attach_after_failure: true,  attach: expect}
  - {ue.emergency_attach_after_failure: false, attach: expect_no}
steps:
  - power_on
  - wait: 1min
  - reject: {message: SERVICE REQUEST, cause: $cause}
  - emergency_attach
  - expect: {message: SERVICE REJECT, cause: $cause}
  - $attach: {attach: {type: emergency, result: accepted}}

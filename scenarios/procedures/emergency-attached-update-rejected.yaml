name: "An emergency-attached UE whose update is rejected with #15 is detached"
description: TS 24.008 4.7.5.1.4, TS 24.301 5.5.3.2.5, TS 24.501 5.5.1.3.5.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: none}
cells:
  a: {}
  b: {area: 2}
steps:
  - power_on
  - emergency_attach
  - wait: 1min
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 15}
  - move_to: b
  - expect: TRACKING AREA UPDATE REJECT
  - expect_no: TRACKING AREA UPDATE REQUEST
  - expect: {state: DEREGISTERED, within: 1s}

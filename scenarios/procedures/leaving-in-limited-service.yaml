name: In limited service the UE detaches, or is switched off, without a word
description: TS 24.008 4.2.5.1.6, TS 24.301 5.2.3.2.3, TS 24.501 5.2.3.2.4.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2}
cases:
  - {leave: detach, state: DEREGISTERED}
  - {leave: power_off, state: "NULL"}
steps:
  - power_on
  - wait: 1min
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 15}
  - move_to: b
  - expect: TRACKING AREA UPDATE REJECT
  - wait: 1min
  - $leave
  - expect_no: DETACH REQUEST
  - expect: {state: $state, within: 1s}

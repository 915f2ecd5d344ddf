name: A UE with an emergency session updates again under T3346, though not at once
description: TS 24.008 4.7.5.1.5 j, TS 24.301 5.5.3.2.6 l, TS 24.501 5.5.1.3.7 a.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2}
steps:
  - power_on
  - settle
  - emergency_attach
  - wait: 1min
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 22}
  - move_to: b
  - expect: TRACKING AREA UPDATE REJECT
  - expect_no: {message: TRACKING AREA UPDATE REQUEST, for: 5s}
  - expect: TRACKING AREA UPDATE ACCEPT

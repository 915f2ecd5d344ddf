name: No ordinary session is asked for in limited service, in a barred cell or under T3346
description: >
  TS 24.008 4.2.5.1.6 and 4.7.13.5, TS 24.301 5.2.3.2.3 and 5.6.1.6, TS 24.501 5.2.3.2.4 and
  5.6.1.7.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2}
cases:
  - {first: [reject: {message: TRACKING AREA UPDATE REQUEST, cause: 15}, move_to: b]}
  - {first: [set: {network.access_barred: true}]}
  - {first: [reject: {message: SERVICE REQUEST, cause: 22}, open_session]}
steps:
  - power_on
  - wait: 1min
  - $first
  - wait: 1min
  - open_session
  - expect_no: SERVICE REQUEST

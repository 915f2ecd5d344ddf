name: An update that a change of area interrupts starts again at once
description: TS 24.008 4.7.5.1.5 e, TS 24.301 5.5.3.2.6 e, TS 24.501 5.5.1.3.7 f.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2}
steps:
  - power_on
  - wait: 1min
  - drop: TRACKING AREA UPDATE REQUEST
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE REQUEST}
  - wait: 1s
  - move_to: a
  - expect: {message: TRACKING AREA UPDATE ACCEPT, within: 1s}

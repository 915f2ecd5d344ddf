name: An update leaves no row among the attaches
description: TS 24.008 4.7.5, TS 24.301 5.5.3, TS 24.501 5.5.1.3.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2}
steps:
  - power_on
  - wait: 1min
  - move_to: b
  - expect_no: {attach: {system: $system}}

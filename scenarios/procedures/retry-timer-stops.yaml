name: The retry timer stops when an attach begins, or in a new area
description: TS 24.008 table 11.3, TS 24.301 and 24.501 table 10.2.1.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
  event: [emergency_attach, {move_to: b}]
cells:
  a: {}
  b: {area: 2}
steps:
  - reject: {message: ATTACH REQUEST, cause: 17}
  - power_on
  - wait: 1s
  - $event
  - expect: {timer: T3411, event: stopped, within: 1s}

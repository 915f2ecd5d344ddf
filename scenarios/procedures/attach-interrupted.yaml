name: An attach that a change of cell interrupts starts again at once
description: >
  TS 24.008 4.7.3.1.5 f, TS 24.301 5.5.1.2.6 e, TS 24.501 5.5.1.2.7 h. It is not counted.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {neighbours: [b]}
  b: {area: 2}
cases:
  - {ue.usim: present, type: normal, start: [power_on]}
  - {ue.usim: none, type: emergency, start: [power_on, emergency_attach]}
steps:
  - drop: ATTACH REQUEST
  - $start
  - wait: 1s
  - move_to: b
  - expect_no: {timer: T3411, event: started, for: 1ms}
  - expect: {attach: {type: $type, result: accepted}, within: 1s}

name: "A context that cannot be fetched from the old node gives #9"
description: TS 23.401 5.3.3.1, TS 24.008 4.7.5.1.4, TS 24.301 5.5.3.2.5, TS 24.501 5.5.1.3.5.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2, node: 2}
cases:
  - {why: [drop: CONTEXT REQUEST]}
  - {why: [drop: {message: PAGING, count: all}, network_detach, wait: 1min]}
steps:
  - power_on
  - wait: 1min
  - $why
  - move_to: b
  - expect: {decision: {question: context, answer: not found}}
  - expect: {message: TRACKING AREA UPDATE REJECT, from: mme2, cause: 9, within: 4s}

name: After five commands the reallocation is given up, and both identities stay valid
description: TS 24.008 4.7.6.5, TS 24.301 5.4.1.6, TS 24.501 5.4.4.6.
tags: [network]
matrix:
  system: [gprs, eps, 5gs]
  lost: [GUTI REALLOCATION COMMAND, GUTI REALLOCATION COMPLETE]
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - wait: 1s
  - drop: {message: $lost, count: 5}
  - reallocate_identity
  - expect: {decision: {question: procedure, answer: aborted}, within: 30s}
  - expect_no: GUTI REALLOCATION COMMAND
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, within: 40ms}

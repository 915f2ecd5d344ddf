name: A reallocated identity is confirmed, and finds the context afterwards
description: TS 24.008 4.7.6, TS 24.301 5.4.1, TS 24.501 5.4.4.
tags: [network]
matrix:
  system: [gprs, eps, 5gs]
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - wait: 1s
  - drop: GUTI REALLOCATION COMMAND
  - reallocate_identity
  - expect: {message: GUTI REALLOCATION COMMAND, identity_type: temporary, fate: delivered, within: 7s}
  - expect: {message: GUTI REALLOCATION COMPLETE, within: 1s}
  - expect_no: GUTI REALLOCATION COMMAND
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, within: 40ms}

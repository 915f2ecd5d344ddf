name: A UE that cannot signal its detach leaves locally
description: TS 24.008 4.2.5.1, TS 24.301 5.2.3.2, TS 24.501 5.2.3.2.
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  barred: {area: 4, access_barred: true}
cases:
  - from: REGISTERED.NO-CELL-AVAILABLE
    way: [power_on, wait: 1min, move_to: none, settle]
  - from: REGISTERED.UPDATE-NEEDED
    way: [power_on, wait: 1min, move_to: barred, settle]
steps:
  - $way
  - detach
  - expect: {state: DEREGISTERED, from_state: $from, event: local detach, within: 6s}

name: A UE that is told to detach no longer attempts to attach
description: TS 24.008 4.2.4.1.2, TS 24.301 5.2.2.2, TS 24.501 5.2.2.2.1.
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
cases:
  - from: DEREGISTERED.ATTEMPTING-TO-ATTACH
    way: [reject: {message: ATTACH REQUEST, cause: 22}, power_on, settle]
steps:
  - $way
  - detach
  - expect: {state: DEREGISTERED.NORMAL-SERVICE, from_state: $from, event: suitable cell, within: 6s}

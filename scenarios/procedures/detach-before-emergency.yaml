name: A detach that is due is sent before anything else is begun
description: TS 24.008 4.7.4.1, TS 24.301 5.5.2.2.1.
tags: [procedures]
matrix:
  system: [gprs, eps]
steps:
  - power_on
  - wait: 1min
  - emergency_attach
  - detach
  - expect: DETACH ACCEPT
  - expect: {state: DEREGISTERED, from_state: DEREGISTERED-INITIATED, within: 1s}

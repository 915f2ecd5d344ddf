name: A UE switched on under T3346 is attempting to attach
description: TS 24.008 4.2.4.1.1, TS 24.301 5.3.9, TS 24.501 5.3.9.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - reject: {message: ATTACH REQUEST, cause: 22}
  - power_on
  - expect: ATTACH REJECT
  - wait: 1min
  - power_off
  - power_on
  - expect: {state: "NULL"}
  - expect: {state: DEREGISTERED.ATTEMPTING-TO-ATTACH, within: 1s}

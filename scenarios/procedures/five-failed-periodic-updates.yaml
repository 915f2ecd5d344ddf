name: After five failed periodic updates the UE is no longer updated
description: TS 24.008 4.7.5.1.5, TS 24.301 5.5.3.2.6, TS 24.501 5.5.1.3.7.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - settle
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 17, count: 5}
  - expect: {timer: T3402, event: started, within: 1h}
  - expect: {state: REGISTERED.ATTEMPTING-TO-UPDATE, within: 1s}

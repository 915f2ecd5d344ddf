name: A failed periodic update leaves normal service
description: TS 24.008 4.7.5.1.5, TS 24.301 5.5.3.2.6, TS 24.501 5.5.1.3.7
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
timers: {T3412: 2min}
steps:
  - power_on
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 17}
  - expect: {message: TRACKING AREA UPDATE REJECT, within: 3min}
  - expect: {state: REGISTERED.NORMAL-SERVICE, event: update failed in a registered area}
  - expect: {timer: T3411, event: expired}
  - expect: {message: TRACKING AREA UPDATE ACCEPT}

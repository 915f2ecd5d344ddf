name: A normally attached UE updates every 54 minutes
description: TS 24.008 4.7.2.2, TS 24.301 5.3.5, TS 24.501 5.3.7
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - expect: {timer: T3412, event: expired, duration: 54min, within: 1h}
  - expect: {message: TRACKING AREA UPDATE REQUEST, update_type: periodic}
  - expect: {message: TRACKING AREA UPDATE ACCEPT}

  - move_to: none
  - expect: {timer: mobile-reachable, event: expired, duration: 58min, within: 1h}
  - expect: {timer: implicit-detach, event: expired, within: 5min}
  - move_to: a
  - expect: {message: TRACKING AREA UPDATE REJECT, cause: 10}
  - expect: {message: ATTACH ACCEPT}
cells: {a: {}}

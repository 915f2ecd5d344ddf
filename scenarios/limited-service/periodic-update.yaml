name: A normally attached UE updates periodically
description: >
  TS 24.008 4.7.2.2, TS 24.301 5.3.5, TS 24.501 5.3.7. An AMF must send T3512 (8.2.7.16), and that
  IE counts in tens of minutes here (TS 24.008 10.5.7.4a).
tags: [limited-service]
cases:
  - {system: gprs, period: 54min, reachable: 58min}
  - {system: eps,  period: 54min, reachable: 58min}
  - {system: 5gs,  period: 50min, reachable: 54min}
  - {system: eps,  period: 44s,   reachable: 284s, timers.T3412: 45s}
steps:
  - power_on
  - expect: {timer: T3412, event: expired, duration: $period, within: 1h}
  - expect: {message: TRACKING AREA UPDATE REQUEST, update_type: periodic}
  - expect: {message: TRACKING AREA UPDATE ACCEPT}

  - move_to: none
  - expect: {timer: mobile-reachable, event: expired, duration: $reachable, within: 1h}
  - expect: {timer: implicit-detach, event: expired, within: 5min}
  - move_to: a
  - expect: {message: TRACKING AREA UPDATE REJECT, cause: 10}
  - expect: {message: ATTACH ACCEPT}
cells: {a: {}}

name: An emergency-attached UE detaches locally when its periodic timer expires
description: >
  TS 24.008 4.7.2.2, TS 24.301 5.3.5, TS 24.501 5.3.7. So does the network, at the same time.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: none}
timers: {T3412: 10min}
steps:
  - power_on
  - emergency_attach
  - expect: {timer: mobile-reachable, event: started, duration: 10min}
  - expect: {timer: T3412, event: expired, within: 11min}
  - expect: {state: DEREGISTERED.NO-IMSI}
  - expect: {session: {open: false}}
  - expect_no: {message: TRACKING AREA UPDATE REQUEST}

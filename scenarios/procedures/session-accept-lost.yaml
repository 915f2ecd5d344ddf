name: A session request that comes again gets the same accept
description: TS 24.008 6.1.3.1.5, TS 24.501 6.4.1.6 and 6.4.1.7.
tags: [procedures]
timers: {inactivity: 1min}
cases:
  - {system: gprs, wait: 30s}
  - {system: 5gs,  wait: 16s}
steps:
  - power_on
  - settle
  - drop: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST
  - open_session
  - expect: {timer: T3482, event: started, duration: $wait}
  - expect: {timer: T3482, event: expired}
  - expect: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST, within: 1s}
  - expect: {timer: T3482, event: stopped, within: 1s}

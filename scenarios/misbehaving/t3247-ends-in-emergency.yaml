name: What T3247 frees during an emergency is freed when that is over
description: TS 24.008 4.1.1.6A, TS 24.301 5.3.7b, TS 24.501 5.3.20.2.
tags: [misbehaving]
matrix:
  system: [gprs, eps, 5gs]
timers: {T3247: 1min}
steps:
  - reject: {message: ATTACH REQUEST, cause: 3, protected: false}
  - power_on
  - settle
  - emergency_attach
  - expect: {timer: T3247, event: expired, within: 2min}
  - expect: {attach: {type: normal, result: accepted}, within: 1h}

name: A failed emergency attach starts no retry timer
description: TS 24.008 4.7.3.1.4a, TS 24.301 5.5.1.2.5A and 5.5.1.2.6, TS 24.501 5.5.1.2.6.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: none}
steps:
  - drop: {message: ATTACH REQUEST, count: all}
  - power_on
  - emergency_attach
  - expect_no: {timer: T3411, event: started, for: 2min}

name: Switching off does not end a back-off
description: >
  TS 24.008 4.1.1.7, TS 24.301 and 24.501 5.3.9. The time spent switched off counts, and only
  another USIM ends T3346 early.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {meanwhile: [],                         at: ">= 15min"}
  - {meanwhile: [remove_usim, insert_usim], at: "< 6min"}
steps:
  - reject: {message: ATTACH REQUEST, cause: 22}
  - power_on
  - expect: {timer: T3346, event: started, duration: 15min}
  - power_off
  - wait: 5min
  - $meanwhile
  - power_on
  - expect: {message: ATTACH REQUEST, time_ms: $at, within: 11min}

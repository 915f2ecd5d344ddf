name: A protocol error skips the short retries
description: TS 24.301 5.5.1.2.6 d
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
  cause: [95, 96, 97, 99, 111]
steps:
  - reject: {message: ATTACH REQUEST, cause: $cause}
  - power_on
  - expect: {timer: T3402, event: expired, within: 13min}
  - expect: {attach: {result: accepted}}

name: A rejected emergency request starts no back-off, whatever the reject says
description: TS 24.008 6.1.3.13, TS 24.301 6.3.6, TS 24.501 6.2.8.
tags: [sessions]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {cause: 26, timer: T3396}
  - {cause: 27, timer: session-retry}
ue: {emergency_attach_after_failure: false}
steps:
  - power_on
  - settle
  - reject: {message: PDN CONNECTIVITY REQUEST, cause: $cause}
  - alter: {message: PDN CONNECTIVITY REJECT, set: {backoff_ms: 2min}}
  - emergency_attach
  - expect: PDN CONNECTIVITY REJECT
  - expect_no: {timer: $timer, event: started, for: 1s}

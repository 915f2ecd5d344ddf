name: The request for the emergency session is lost
description: >
  GPRS sends it again (TS 24.008 6.1.3.1.5). The others make an emergency attach instead (TS
  24.301 6.5.1.5, TS 24.501 6.4.1.6).
tags: [limited-service]
cases:
  - {system: gprs, guard: 30s, attach: expect_no}
  - {system: eps,  guard: 8s,  attach: expect}
  - {system: 5gs,  guard: 16s, attach: expect}
steps:
  - power_on
  - settle
  - drop: {message: PDN CONNECTIVITY REQUEST}
  - emergency_attach
  - expect: {timer: T3482, event: expired, duration: $guard}
  - expect: {session: {emergency: true}}
  - $attach: {attach: {type: emergency}}

name: T3396 from an attach reject leaves only the emergency attach
description: TS 24.301 6.5.1.4.2.
tags: [sessions]
system: eps
cases:
  - then: [expect: {timer: T3396, event: expired, within: 10min}, expect: {attach: {type: normal, result: accepted}}]
  - then: [emergency_attach, expect: {message: ATTACH REQUEST, attach_type: emergency, within: 1s}, expect: {session: {emergency: true}}]
steps:
  - reject: {message: PDN CONNECTIVITY REQUEST, cause: 26, backoff: 10min}
  - power_on
  - expect: {timer: T3396, event: started, duration: 10min}
  - expect_no: {message: ATTACH REQUEST, for: 9min}
  - $then

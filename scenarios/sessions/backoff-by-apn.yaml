name: A back-off holds one APN until it expires, and never the emergency session
description: TS 24.008 6.1.3.1.3, TS 24.301 6.3.6 and 6.5.1.4, TS 24.501 6.2.8 and 6.4.1.4.
tags: [sessions]
cases:
  - {system: gprs, cause: 26, timer: T3396}
  - {system: eps,  cause: 26, timer: T3396}
  - {system: 5gs,  cause: 26, timer: T3396}
  - {system: 5gs,  cause: 67, timer: T3584}
  - {system: gprs, cause: 31, timer: session-retry}
  - {system: eps,  cause: 31, timer: session-retry}
  - {system: 5gs,  cause: 31, timer: session-retry}
steps:
  - power_on
  - settle
  - reject: {message: PDN CONNECTIVITY REQUEST, cause: $cause, backoff: 2min}
  - open_session: {apn: ims}
  - expect: {timer: $timer, event: started, duration: 2min}
  - open_session: {apn: ims}
  - expect_no: {message: PDN CONNECTIVITY REQUEST, for: 1s}
  - open_session: {apn: mms}
  - expect: {session: {apn: mms}}
  - emergency_attach
  - expect: {session: {emergency: true}}
  - expect: {timer: $timer, event: expired, within: 2min}
  - open_session: {apn: ims}
  - expect: {session: {apn: ims}}

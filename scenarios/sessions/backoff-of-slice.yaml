name: T3585 holds every DNN of the slice, and not the emergency session
description: TS 24.501 6.2.8 and 6.4.1.4.2.
tags: [sessions]
system: 5gs
steps:
  - power_on
  - settle
  - reject: {message: PDU SESSION ESTABLISHMENT REQUEST, cause: 69, backoff: 2min}
  - open_session: {apn: ims}
  - expect: {timer: T3585, event: started, duration: 2min}
  - open_session
  - expect_no: {message: PDU SESSION ESTABLISHMENT REQUEST, for: 1s}
  - emergency_attach
  - expect: {session: {emergency: true}}

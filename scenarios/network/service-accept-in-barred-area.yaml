name: A service accept in a barred area releases the ordinary session locally
description: TS 24.501 5.6.1.4.1.
tags: [network]
system: 5gs
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - wait: 1min
  - set: {cells.a.allowed: false}
  - dial: "112"
  - expect: {session: {emergency: false, open: false}, within: 1s}
  - expect: {message: SERVICE ACCEPT, active_sessions: "6", within: 1s}
  - expect_no: PDU SESSION RELEASE COMMAND

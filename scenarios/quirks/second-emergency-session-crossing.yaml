name: The first emergency session's timers go with it, when a second one is granted
description: TS 24.501 6.3.3.5. The release of the first session is still unanswered.
tags: [quirks]
system: 5gs
ue: {usim: none, quirks: [second-emergency-session]}
network: {quirks: [allow-second-emergency-session]}
steps:
  - power_on
  - emergency_attach
  - expect: {session: {emergency: true}}
  - drop: PDU SESSION RELEASE COMMAND
  - network_close_emergency_session
  - wait: 1s
  - emergency_attach
  - expect: {violation: {rule: second-emergency-session, node: ue}}
  - expect_no: {timer: T3592, event: expired}

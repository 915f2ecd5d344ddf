name: A session's release is lost just before a handover
description: >
  No update follows a move within the area, so the node must not let the UE go on believing in that
  session. Every later call would be sent over it.
tags: [races]
cases:
  - {system: gprs, command: DEACTIVATE PDP CONTEXT REQUEST}
  - {system: eps,  command: DEACTIVATE EPS BEARER CONTEXT REQUEST}
  - {system: 5gs,  command: PDU SESSION RELEASE COMMAND}
cells: {a: {}, b: {}}
steps:
  - power_on
  - dial: "112"
  - settle
  - drop: $command
  - network_close_emergency_session
  - move_to: b
  - settle
  - hang_up
  - dial: "112"
  - expect: {session: {emergency: true, open: false}}
  - expect: {session: {emergency: true, open: true}}

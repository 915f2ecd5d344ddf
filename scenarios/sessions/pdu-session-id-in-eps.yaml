name: A UE with N1 mode numbers its PDN connections for 5GS
description: TS 24.301 6.5.1.2, TS 24.501 6.1.4.1.
tags: [sessions]
rules: rel-19
cells:
  lte: {system: eps}
  nr: {system: 5gs, area: 2}
steps:
  - power_on
  - expect: {message: PDN CONNECTIVITY REQUEST, pdu_session_id: 5}
  - settle
  - emergency_attach
  - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency, pdu_session_id: 6}
  - settle
  - move_to: nr
  - settle
  - close_emergency_session
  - expect: {message: PDU SESSION RELEASE COMMAND, system: 5gs, session_id: 6}

name: A QoS flow that was deleted does not become an EPS bearer
description: TS 24.501 6.3.2.3 and 6.1.4.1.
tags: [sessions]
rules: rel-19
network: {voice_bearer: true}
cells:
  nr: {system: 5gs}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - open_session
  - settle
  - dial: "112"
  - expect: PDU SESSION MODIFICATION COMPLETE
  - wait: 1s
  - hang_up
  - expect: PDU SESSION MODIFICATION COMPLETE
  - settle
  - move_to: lte
  - expect: {message: TRACKING AREA UPDATE REQUEST, system: eps, active_sessions: "5,6"}

name: The accept of an update lists the voice bearer
description: TS 24.301 5.5.3.2.4 and 9.9.2.1.
tags: [sessions]
network: {voice_bearer: true}
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT, session_id: 9}
  - wait: 1s
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, active_sessions: "5,6,9"}
  - hang_up

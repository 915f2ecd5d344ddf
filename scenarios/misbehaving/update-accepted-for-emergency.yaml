name: A UE that is told it is registered for emergency services drops its other session
description: TS 24.501 5.5.1.3.4.
tags: [misbehaving]
system: 5gs
cells:
  a: {}
  b: {area: 2}
steps:
  - power_on
  - open_session
  - wait: 1min
  - alter: {message: TRACKING AREA UPDATE ACCEPT, set: {5gs_registration_result: "21"}}
  - move_to: b
  - expect: TRACKING AREA UPDATE REQUEST
  - expect: TRACKING AREA UPDATE ACCEPT
  - expect: {state: PDU SESSION INACTIVE, from_state: PDU SESSION ACTIVE, within: 1s}

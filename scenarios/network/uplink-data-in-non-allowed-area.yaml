name: In a non-allowed area, an ordinary session gets no user plane
description: TS 24.501 5.5.1.3.4.
tags: [network]
system: 5gs
cells: {a: {}, b: {area: 2, non_allowed_area: true}}
steps:
  - power_on
  - open_session
  - expect: {session: {apn: internet}}
  - wait: 1min
  - open_session
  - move_to: b
  - expect: {message: REGISTRATION ACCEPT, pdu_session_reactivation_result: "2000"}

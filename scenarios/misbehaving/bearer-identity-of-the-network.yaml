name: The UE knows a bearer by the identity that the network gave it
description: TS 24.301 6.4.1.2 and 6.4.1.3.
tags: [misbehaving]
system: eps
steps:
  - power_on
  - settle
  - alter: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST, set: {session_id: 9}}
  - emergency_attach
  - expect: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT, session_id: 9}
  - close_emergency_session
  - expect: {message: PDN DISCONNECT REQUEST, linked_session_id: 9}

name: An emergency session that has ended cannot be handed over
description: TS 24.301 6.5.1.6 e, TS 24.501 6.4.1.7 d.
tags: [sessions]
matrix:
  system: [eps, 5gs]
steps:
  - power_on
  - settle
  - emergency_attach
  - settle
  - close_emergency_session
  - settle
  - alter: {message: PDN CONNECTIVITY REQUEST, set: {request_type: existing-emergency}}
  - emergency_attach
  - expect: {message: PDN CONNECTIVITY REJECT, session_cause: 54}

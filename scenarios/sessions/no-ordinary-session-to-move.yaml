name: An ordinary session that does not exist cannot be handed over
description: TS 24.301 6.5.1.6 b, TS 24.501 6.4.1.7 b.
tags: [sessions]
matrix:
  system: [eps, 5gs]
steps:
  - power_on
  - settle
  - alter: {message: PDN CONNECTIVITY REQUEST, set: {request_type: existing}}
  - open_session: {apn: ims}
  - expect: PDN CONNECTIVITY REQUEST
  - expect: {decision: {question: session, answer: rejected}, within: 12ms}
  - expect: {message: PDN CONNECTIVITY REJECT, session_cause: 54}

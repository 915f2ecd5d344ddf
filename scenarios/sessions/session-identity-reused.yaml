name: A request under the identity of another session replaces that session
description: TS 24.008 6.1.3.1.5 ii, TS 24.501 6.4.1.7 c.
tags: [sessions]
matrix:
  system: [gprs, 5gs]
steps:
  - power_on
  - settle
  - open_session
  - expect: {session: {apn: internet}}
  - settle
  - alter: {message: PDN CONNECTIVITY REQUEST, set: {session_id: 5}}
  - emergency_attach
  - expect: {decision: {question: session, answer: replaced}, within: 1s}
  - expect: {session: {apn: internet, open: false}, within: 1s}

name: The session is lost while the call is set up
description: With nothing but PS, the call gets a new session.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
steps:
  - power_on
  - settle
  - drop: INVITE
  - dial: "112"
  - expect: {message: INVITE}
  - wait: 100ms
  - network_close_emergency_session
  - expect: {decision: {question: call attempt, answer: failed, reason: the session was lost}}
  - expect: {call: {domain: ps, attempts: 2, outcome: connected}}

name: A release that the UE asks for ends on both sides, and the gateway does not answer it
description: TS 24.008 6.1.3.4.1, TS 24.301 6.5.2, TS 24.501 6.4.3.
tags: [procedures]
cases:
  - {system: gprs, wait: 8s,  answer: {message: DEACTIVATE PDP CONTEXT ACCEPT, to: ue}}
  - {system: eps,  wait: 6s,  answer: {message: DEACTIVATE EPS BEARER CONTEXT REQUEST, transaction: 3}}
  - {system: 5gs,  wait: 16s, answer: {message: PDU SESSION RELEASE COMMAND, transaction: 3}}
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - settle
  - close_emergency_session
  - expect: {timer: T3492, event: started, duration: $wait}
  - expect: $answer
  - expect: {timer: T3492, event: stopped, within: 1s}
  - expect_no: [CREATE SESSION RESPONSE, {timer: T3495, event: expired}]

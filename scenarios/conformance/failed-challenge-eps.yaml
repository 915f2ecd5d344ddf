name: The UE refuses the challenge while it sets up an emergency call
description: >
  The MME keeps the old security context and the call goes on. The test provokes a sequence-number
  failure; here it is a MAC failure.
tags: [conformance, 36.523-1/11.2.5]
system: eps
rules: rel-19
network: {always_authenticate: true}
steps:
  - power_on
  - open_session
  - wait: 1min
  - set: {subscriber.imsi: wrong-key}
  - dial: "112"
  - expect: {message: SERVICE REQUEST}
  - expect: {message: AUTHENTICATION FAILURE}
  - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency, apn: null}
  - expect: {call: {outcome: connected}}
  - expect: {timer: T3418, event: expired}
  - expect: {decision: {question: network genuine, answer: assumed}}
  - expect: {session: {emergency: false, open: false}}
  - expect_no: {session: {emergency: true, open: false}}

name: The network fails the check while the UE sets up an emergency call
description: The old context is kept, ordinary sessions are released and the cell is not barred.
tags: [conformance, 38.523-1/11.4.1]
system: 5gs
rules: rel-19
network: {always_authenticate: true}
steps:
  - power_on
  - open_session
  - wait: 1min
  - set: {subscriber.imsi: wrong-key}
  - dial: "112"
  - expect: {message: SERVICE REQUEST, service_type: emergency}
  - expect: {message: AUTHENTICATION FAILURE}
  - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency, apn: null}
  - expect: {call: {outcome: connected}}
  - expect: {timer: T3520, event: expired}
  - expect: {decision: {question: network genuine, answer: assumed}}
  - expect: {session: {emergency: false, open: false}}
  - expect_no: {session: {emergency: true, open: false}}

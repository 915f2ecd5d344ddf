name: An emergency call from normal service, idle
description: >
  The UE asks for service, then for one emergency PDN connection with no APN, and lets the network
  release it.
tags: [conformance, 36.523-1/11.2.1]
system: eps
network:
  emergency_numbers: {"122": [fire]}
steps:
  - power_on
  - wait: 1min
  - dial: "122"
  - expect: {message: SERVICE REQUEST}
  - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency, apn: null}
  - expect: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT}
  - expect: {call: {emergency: true, outcome: connected}}
  - hang_up
  - settle
  - dial: "112"
  - expect_no: {message: PDN CONNECTIVITY REQUEST, for: 10s}
  - hang_up
  - settle
  - network_close_emergency_session
  - expect: {message: DEACTIVATE EPS BEARER CONTEXT ACCEPT}

name: A valid subscriber calls 112
description: It stays attached as it is, and adds an emergency session.
tags: [annex-c]
matrix:
  system: [gprs, eps, 5gs]
network:
  regulation: normal
steps:
  - power_on
  - expect: {attach: {type: normal, result: accepted}}
  - wait: 1min

  - dial: "112"
  - expect: {message: SERVICE REQUEST}
  - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency, apn: null}
  - expect: {session: {emergency: true, apn: sos}}
  - expect: {call: {outcome: connected}}
  - expect_no: {attach: {type: emergency}}

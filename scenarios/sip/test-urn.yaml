name: A test call
description: RFC 6881 15. It stays one after a 380.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
network: {psaps: {fire: brigade}}
cases:
  - {number: "urn:service:test.sos.police"}
  - {ue.test_calls: true, number: "112"}
steps:
  - power_on
  - sip_answer: {status: 380, contact: "urn:service:sos.fire"}
  - dial: $number
  - expect: {message: 380 ALTERNATIVE SERVICE}
  - expect: {message: INVITE, request_uri: "urn:service:test.sos.fire"}
  - expect: {call: {urn: "urn:service:test.sos.fire", psap: brigade, outcome: connected}}

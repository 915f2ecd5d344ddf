name: A 380 that another has sent is an ordinary refusal
description: TS 24.229 5.1.3.1.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {number: "5550100", urn: null, outcome: failed}
  - {number: "112", urn: "urn:service:sos", outcome: connected}
steps:
  - power_on
  - sip_answer: {status: 380, contact: "urn:service:sos.fire", sender: "sip:192.0.2.66;lr"}
  - dial: $number
  - expect: {decision: {question: alternative service, answer: ignored}}
  - expect: {call: {urn: $urn, outcome: $outcome}}

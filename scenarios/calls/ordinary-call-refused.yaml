name: A refused ordinary call stays one
description: A 380 with no XML body says nothing of an emergency.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cases:
  - {answer: {status: 380, contact: "urn:service:sos", body: false}, reason: 380 ALTERNATIVE SERVICE}
  - {answer: {status: 486}, reason: 486 BUSY HERE}
steps:
  - power_on
  - settle
  - sip_answer: $answer
  - dial: "5550100"
  - expect: {call: {emergency: false, outcome: failed, attempts: 1, reason: $reason}}

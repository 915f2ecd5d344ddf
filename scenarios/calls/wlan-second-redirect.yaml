name: A 380 on WLAN after a 380 in PS
description: TS 24.229 R.2.2.6. 3GPP access comes first again, although it has failed before.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
wlan: {available: true}
steps:
  - power_on
  - settle
  - sip_answer: {status: 380}
  - sip_answer: {status: 503}
  - sip_answer: {status: 380, contact: "urn:service:sos.fire"}
  - dial: "133"
  - expect: {decision: {question: emergency service information, answer: not included}}
  - expect: {decision: {question: emergency service information, answer: included, clause: TS 24.229 R.2.2.6}}
  - expect: {call: {urn: "urn:service:sos.fire", domain: ps, attempts: 4, outcome: connected}}

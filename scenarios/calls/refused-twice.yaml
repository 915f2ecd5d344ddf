name: A refused call is repeated once
description: TS 24.229 L.2.2.6.1. With nothing but PS, domain selection gives PS again.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cases:
  - {first: 503, second: 200, outcome: connected}
  - {first: 380, second: 200, outcome: connected}
  - {first: 302, second: 603, outcome: failed}
  - {ue.usim: none, first: 503, second: 200, outcome: connected}
steps:
  - power_on
  - settle
  - sip_answer: {status: $first}
  - sip_answer: {status: $second}
  - dial: "112"
  - expect: {call: {domain: ps, attempts: 2, outcome: $outcome}}

name: Any other 3xx to 6xx leads to domain selection again
description: TS 24.229 L.2.2.6.1.
tags: [calls]
rules: rel-19
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {network.cs: true, status: 302, domain: cs, attempts: 2, outcome: connected}
  - {network.cs: true, status: 488, domain: cs, attempts: 2, outcome: connected}
  - {network.cs: true, status: 503, domain: cs, attempts: 2, outcome: connected}
  - {network.cs: true, status: 603, domain: cs, attempts: 2, outcome: connected}
  - {wlan.available: true, status: 503, domain: wlan, attempts: 2, outcome: connected}
  - {status: 503, domain: ps, attempts: 2, outcome: connected}
  - {ue.repeat_refused_call: false, status: 503, domain: ps, attempts: 1, outcome: failed}
steps:
  - power_on
  - settle
  - sip_answer: {status: $status}
  - dial: "112"
  - expect: {decision: {question: call attempt, answer: failed}}
  - expect: {call: {domain: $domain, attempts: $attempts, outcome: $outcome}}

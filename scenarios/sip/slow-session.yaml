name: emerg-reg covers the way to the session
description: TS 24.229 5.1.6.1. It gives way only to another domain.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
timers: {emerg-reg: 4s}
cases:
  - {network.cs: true, domain: cs, attempts: 2}
  - {domain: ps, attempts: 1}
steps:
  - power_on
  - settle
  - drop: PDN CONNECTIVITY REQUEST
  - dial: "112"
  - expect: {timer: emerg-reg, event: expired}
  - expect: {call: {domain: $domain, attempts: $attempts, outcome: connected}}

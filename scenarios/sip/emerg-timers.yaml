name: A silent P-CSCF costs emerg-reg and emerg-request
description: TS 24.229 5.1.6.1 and 5.1.6.8.1.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
timers: {emerg-reg: 8s, emerg-request: 5s}
cases:
  - {network.cs: true, domain: cs, outcome: connected}
  - {domain: ps, outcome: failed}
steps:
  - power_on
  - settle
  - drop: {message: REGISTER, count: all}
  - drop: {message: INVITE, count: all}
  - dial: "112"
  - expect: {timer: emerg-reg, event: expired, within: 8s}
  - expect: {message: INVITE, anonymous: true, within: 1ms}
  - expect: {timer: emerg-request, event: expired, within: 5s}
  - expect: {call: {domain: $domain, attempts: 2, outcome: $outcome}, within: 14s}

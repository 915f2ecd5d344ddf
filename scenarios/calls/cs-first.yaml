name: CS goes first, and PS second
description: TS 22.101 10.1.2, under the annex-c rules.
tags: [calls]
rules: annex-c
matrix:
  system: [gprs, eps, 5gs]
ue:
  emergency_numbers: {"115": [fire]}
network: {cs: true}
cases:
  - {domain: cs, attempts: 1}
  - {ue.usim: none, domain: cs, attempts: 1}
  - {network.regulation: normal, subscriber.service: invalid, domain: cs, attempts: 1}
  - {network.cs_calls: false, domain: ps, attempts: 2}
steps:
  - power_on
  - settle
  - dial: "115"
  - expect: {message: EMERGENCY SETUP, categories: fire}
  - expect: {call: {emergency: true, domain: $domain, attempts: $attempts, outcome: connected}}
  - hang_up
  - expect: {message: RELEASE, to: psap}

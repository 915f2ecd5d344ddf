name: A number that only the network knows
description: TS 22.101 10.1 note 4. It is set up as an ordinary call and routed as an emergency.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
network:
  unlisted_emergency_numbers: {"122": [fire]}
  psaps: {sos: control-room, fire: fire-brigade}
cases:
  - {domain: ps, request: INVITE}
  - {network.cs: true, ue.voice_domain: cs, domain: cs, request: SETUP}
steps:
  - power_on
  - settle
  - dial: "122"
  - expect: {decision: {question: emergency call, node: ue, answer: "no"}}
  - expect: {message: $request}
  - expect: {decision: {question: emergency call, answer: "yes"}}
  - expect: {call: {emergency: false, domain: $domain, psap: fire-brigade, outcome: connected}}

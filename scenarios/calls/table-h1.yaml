name: Domain selection by table H.1
description: TS 23.167 H.5, rows A, B, E and G. The first domain refuses, so the second attempt shows too.
tags: [calls]
rules: rel-19
matrix:
  system: [gprs, eps]
network: {cs: true}
cases:
  - {ue.cs_attach: false, first: ps, second: cs} # row A
  - {ue.cs_attach: false, network.ims_voice: false, first: ps, second: cs} # row B
  - {ue.cs_attach: false, network.ims_voice: false, ue.voice_domain: cs, first: cs, second: ps} # row B
  - {first: ps, second: cs} # row E
  - {ue.voice_domain: cs, first: cs, second: ps} # row E
  - {network.ims_voice: false, first: cs, second: ps} # row G
steps:
  - power_on
  - settle
  - set: {network.cs_calls: false}
  - sip_answer: {status: 503}
  - dial: "112"
  - expect: {decision: {question: domain, answer: $first, clause: TS 23.167 table H.1}}
  - expect: {decision: {question: call attempt, answer: failed}}
  - expect: {decision: {question: domain, answer: $second}}

name: Domain selection by table H.1, without PS emergency support
description: TS 23.167 H.5, rows C and F. The CS domain refuses, and there is no second attempt.
tags: [calls]
rules: rel-19
matrix:
  system: [gprs, eps]
network: {cs: true, emergency_support: false}
cases:
  - {ue.cs_attach: false} # row C
  - {ue.cs_attach: true} # row F
steps:
  - power_on
  - settle
  - set: {network.cs_calls: false}
  - dial: "112"
  - expect: {decision: {question: domain, answer: cs, clause: TS 23.167 table H.1}}
  - expect: {decision: {question: call attempt, answer: failed}}
  - expect: {decision: {question: domain, answer: none}}

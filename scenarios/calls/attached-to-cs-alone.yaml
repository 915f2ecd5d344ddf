name: Attached to CS alone
description: TS 23.167 table H.1, row D.
tags: [calls]
rules: rel-19
matrix:
  system: [gprs, eps] # 5GS has no combined attach
network: {cs: true, cs_calls: false}
steps:
  - power_on
  - settle
  - detach
  - settle
  - dial: "112"
  - expect: {decision: {question: domain, answer: cs, clause: TS 23.167 table H.1}}
  - expect: {call: {domain: ps, attempts: 2, outcome: connected}}

name: Going on after a failed challenge, under null integrity, is recorded
description: Annex C item 3, TS 24.301 5.4.3.3, TS 24.501 5.4.2.3.
tags: [procedures]
matrix:
  system: [eps, 5gs]
ue: {usim: {forbidden_plmns: [001-01]}}
subscriber: {imsi: wrong-key}
steps:
  - power_on
  - emergency_attach
  - expect: {decision: {question: go on after failed authentication, answer: "yes"}}
  - expect: {decision: {node: ue, question: security mode, answer: null integrity accepted}}

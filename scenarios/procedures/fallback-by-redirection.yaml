name: A UE that is redirected to E-UTRA need not look for it
description: TS 23.502 4.13.4.2.
tags: [procedures]
system: 5gs
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - wait: 1min
  - dial: "112"
  - expect_no: {decision: {question: emergency services fallback, answer: select E-UTRA}}

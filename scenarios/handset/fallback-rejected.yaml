name: A UE whose request for fallback is rejected selects E-UTRA
description: TS 24.501 5.6.1.5 and 5.6.1.6A. It keeps away from NR until the emergency is over.
tags: [handset]
matrix:
  cause: [9, 10, 15, 111]
system: 5gs
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - wait: 1min
  - reject: {message: SERVICE REQUEST, cause: $cause}
  - dial: "112"
  - expect: {message: SERVICE REJECT, cause: $cause}
  - expect: {decision: {question: N1 mode, answer: disabled}, within: 1s}
  - expect: {call: {system: eps, outcome: connected}, within: 2s}

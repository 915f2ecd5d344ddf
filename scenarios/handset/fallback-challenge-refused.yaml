name: A UE that refuses a challenge gives up its request for fallback and selects E-UTRA
description: TS 24.501 5.4.1.3.7.
tags: [handset]
network: {always_authenticate: true}
system: 5gs
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - wait: 1min
  - alter: {message: AUTHENTICATION REQUEST, set: {autn: "00000000000080000000000000000000"}}
  - dial: "112"
  - expect: {message: AUTHENTICATION FAILURE, cause: 20}
  - expect: {decision: {question: N1 mode, answer: disabled}, within: 1s}
  - expect: {call: {system: eps, outcome: connected}, within: 2s}

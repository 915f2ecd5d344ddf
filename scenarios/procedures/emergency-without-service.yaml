name: An emergency session fails at once in a UE that is off or has no cell
description: TS 24.301 5.2.2.3.7 and 5.1.3.2.2.1.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {first: [], reason: the handset is switched off}
  - {first: [power_on, settle, move_to: none], reason: there is no cell}
steps:
  - $first
  - emergency_attach
  - expect: {decision: {question: emergency session, answer: failed, reason: $reason}, within: 1s}

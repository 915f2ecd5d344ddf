name: A UE whose update for fallback is rejected selects E-UTRA
description: TS 24.501 5.5.1.3.5 and 5.5.1.3.6A. The update is due because an earlier one was lost.
tags: [handset]
system: 5gs
matrix:
  cause: [9, 10, 15]
network: {emergency_support: false, emergency_fallback: true}
cells:
  nr: {}
  nr2: {area: 3, neighbours: [lte]}
  lte: {system: eps, area: 2, emergency_support: true}
steps:
  - power_on
  - wait: 1min
  - drop: REGISTRATION REQUEST
  - move_to: nr2
  - expect: {state: REGISTERED.ATTEMPTING-TO-UPDATE}
  - reject: {message: REGISTRATION REQUEST, cause: $cause}
  - dial: "112"
  - expect: {message: REGISTRATION REQUEST, registration_type: mobility, within: 1s}
  - expect: {decision: {answer: select E-UTRA, clause: TS 24.501 5.5.1.3.5}, within: 1s}
  - expect: {call: {system: eps, outcome: connected}, within: 2s}

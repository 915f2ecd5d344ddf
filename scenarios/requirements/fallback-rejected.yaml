name: A UE whose request for fallback is rejected goes to E-UTRA
description: TS 24.501 5.6.1.5.
system: 5gs
matrix:
  cause: [9, 10, 15]
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - wait: 1min
  - reject: {message: SERVICE REQUEST, cause: $cause}
  - dial: "112"
  - expect: {message: SERVICE REJECT, cause: $cause}
  - expect: {call: {system: eps, outcome: connected}, within: 2s}

name: A fallback request that the network merely accepts
description: The UE looks for E-UTRA itself, and the call does not hang.
tags: [calls]
system: 5gs
matrix:
  rules: [annex-c, rel-19]
cells:
  nr: {emergency_support: false, emergency_fallback: true, quirks: [accept-fallback-only]}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: SERVICE ACCEPT}
  - expect: {violation: fallback-not-performed}
  - expect: {call: {system: eps, outcome: connected}, within: 15s}

name: After SERVICE ACCEPT, the UE gives the network time to move it to E-UTRA
description: TS 24.501 5.6.1.4.1 and 5.6.1.6A.
tags: [procedures]
system: 5gs
cells:
  nr: {emergency_support: false, emergency_fallback: true, quirks: [accept-fallback-only]}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - wait: 1min
  - dial: "112"
  - expect: SERVICE ACCEPT
  - expect_no: {message: ATTACH REQUEST, for: 1s}
  - expect: {violation: {rule: fallback-not-performed}}
  - expect: {call: {system: eps, outcome: connected}}

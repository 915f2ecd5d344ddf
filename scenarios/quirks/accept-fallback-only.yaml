name: The AMF accepts a request for emergency services fallback, and does nothing
description: >
  The UE is left to look for E-UTRA itself (TS 24.501 5.6.1.6A).
tags: [quirks]
system: 5gs
rules: rel-19
cells:
  nr: {emergency_support: false, emergency_fallback: true, quirks: [accept-fallback-only]}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - wait: 1min
  - dial: "112"
  - expect: {violation: {rule: fallback-not-performed, node: amf}}
  - expect: {call: {system: eps, outcome: connected}}

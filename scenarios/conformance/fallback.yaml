name: Emergency services fallback with N26
description: After the redirection the UE updates in EPS, and calls there.
tags: [conformance, 38.523-1/11.1.7]
system: 5gs
rules: rel-19
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - settle
  - open_session
  - wait: 1min
  - dial: "112"
  - expect: {message: SERVICE REQUEST, service_type: emergency-fallback}
  - expect: {message: TRACKING AREA UPDATE REQUEST, system: eps}
  - expect: {call: {system: eps, outcome: connected}}

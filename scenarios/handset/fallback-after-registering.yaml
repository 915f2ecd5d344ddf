name: A UE that registers in order to call takes the fallback that the accept offers
description: TS 23.501 5.16.4.1 and 5.16.4.11.
tags: [handset]
network: {regulation: normal}
matrix:
  rules: [annex-c, rel-19]
system: 5gs
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - settle
  - detach
  - settle
  - dial: "112"
  - expect: {message: REGISTRATION REQUEST, registration_type: initial}
  - expect: {message: SERVICE REQUEST, service_type: emergency-fallback, within: 1s}
  - expect: {call: {system: eps, outcome: connected, attempts: 1}, within: 2s}

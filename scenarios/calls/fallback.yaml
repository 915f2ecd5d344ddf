name: Emergency services fallback from 5GS
description: TS 23.502 4.13.4.2.
tags: [calls]
system: 5gs
matrix:
  rules: [annex-c, rel-19]
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {decision: {question: emergency services fallback, answer: "yes"}}
  - expect: {message: SERVICE REQUEST, to: amf, service_type: emergency-fallback}
  - expect: {session: {system: eps, emergency: true}}
  - expect: {call: {domain: ps, system: eps, ims_registered: true, outcome: connected}}

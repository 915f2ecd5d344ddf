name: Fallback after a 380
description: TS 24.229 U.2.2.6.1 note 4.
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
  - sip_answer: {status: 380, contact: "urn:service:sos.police"}
  - dial: "133"
  - expect: {message: 380 ALTERNATIVE SERVICE}
  - expect: {message: SERVICE REQUEST, to: amf, service_type: emergency-fallback}
  - expect: {call: {urn: "urn:service:sos.police", system: eps, attempts: 2, outcome: connected}}

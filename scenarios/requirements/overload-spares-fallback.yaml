name: A full AMF still serves a request for emergency services fallback
description: TS 24.501 5.3.9 a.
system: 5gs
network: {capacity: 1}
ue: {count: 3}
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - for_ue: 1
  - power_on
  - wait: 60500ms
  - dial: "112"
  - expect: {message: SERVICE REQUEST, service_type: emergency-fallback}
  - expect_no: SERVICE REJECT
  - expect: {call: {system: eps, outcome: connected}}
  - for_ue: 2
  - wait: 60100ms
  - power_on
  - for_ue: 3
  - wait: 60300ms
  - power_on
  - expect: {message: ATTACH REJECT, cause: 22}

name: The accept offers fallback, the UE asks for it, and the AMF redirects it to EPS
description: TS 23.501 5.16.4.11; TS 24.501 5.5.1.2.4, 9.11.3.5, 5.6.1.2.1, 5.6.1.4.1.
system: 5gs
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - expect: {message: REGISTRATION ACCEPT, emergency_support: false, emergency_fallback: true}
  - wait: 1min
  - dial: "112"
  - expect: {message: SERVICE REQUEST, service_type: emergency-fallback}
  - expect: {decision: {node: amf, question: emergency services fallback, answer: redirect to EPS}}
  - expect_no: {timer: T3517, event: expired}
  - expect: {call: {system: eps, outcome: connected, setup_ms: "< 1s"}}

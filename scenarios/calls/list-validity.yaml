name: The plain list is replaced, kept or erased
description: TS 24.301 5.3.7. The number has an odd count of digits.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cells:
  a: {emergency_numbers: {"12345": [fire]}}
  b: {area: 2}
cases:
  - {fate: kept, urn: "urn:service:sos.fire"}
  - {cells.b.plmn: 001-02, fate: kept, urn: "urn:service:sos.fire"}
  - {cells.a.plmn: 310-260, cells.b.plmn: 311-480, fate: kept, urn: "urn:service:sos.fire"}
  - {cells.b.plmn: 002-01, fate: erased, urn: null}
  - {cells.b.emergency_numbers: {"12345": [marine]}, fate: replaced, urn: "urn:service:sos.marine"}
  - {cells.b.emergency_numbers: {"133": [police]}, fate: replaced, urn: null}
steps:
  - power_on
  - settle
  - move_to: b
  - settle
  - expect: {decision: {question: emergency number list, answer: $fate}}
  - dial: "12345"
  - expect: {call: {urn: $urn, outcome: connected}}

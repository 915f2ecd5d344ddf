name: The extended list holds in a country or in a PLMN
description: TS 24.301 5.3.7 and the EENLV bit.
tags: [calls]
matrix:
  system: [eps, 5gs]
  rules: [annex-c, rel-19]
cells:
  a: {extended_emergency_numbers: {"567": gas}}
  b: {area: 2}
cases:
  - {cells.b.plmn: 001-02, fate: kept, urn: "urn:service:sos.gas"}
  - {network.extended_numbers_validity: plmn, fate: kept, urn: "urn:service:sos.gas"}
  - {network.extended_numbers_validity: plmn, cells.b.plmn: 001-02, fate: erased, urn: null}
  - {cells.b.plmn: 002-01, fate: erased, urn: null}
  - {cells.b.country_emergency_numbers: {"568": xy}, fate: replaced, urn: null}
steps:
  - power_on
  - settle
  - move_to: b
  - settle
  - expect: {decision: {question: extended emergency number list, answer: $fate}}
  - dial: "567"
  - expect: {call: {urn: $urn, outcome: connected}}

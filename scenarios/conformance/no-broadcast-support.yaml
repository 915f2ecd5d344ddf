name: The cell does not broadcast emergency support
description: A UE in limited service makes no emergency attach, and calls over CS.
tags: [conformance]
matrix:
  system: [gprs, eps]
rules: rel-19
ue: {usim: none}
network: {emergency_support: false, cs: true}
steps:
  - power_on
  - dial: "112"
  - expect: {call: {domain: cs, outcome: connected}}
  - expect_no: {attach: {}}

name: The accept offers no emergency service
description: With no CS either, the call fails and no emergency session is asked for.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
network: {emergency_support: false}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {decision: {question: domain, answer: none}}
  - expect: {call: {outcome: failed, attempts: 0}}
  - expect_no: {session: {emergency: true}}

name: A system that a reject has disabled is used again for an emergency
description: TS 24.301 4.5, TS 24.501 4.9.2.
tags: [handset]
cases:
  - {system: eps, cause: 42}
  - {system: 5gs, cause: 27}
steps:
  - reject: {message: ATTACH REQUEST, cause: $cause}
  - power_on
  - expect: ATTACH REJECT
  - expect_no: ATTACH REQUEST
  - dial: "112"
  - expect: {call: {outcome: connected}, within: 2s}

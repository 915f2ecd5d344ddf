name: The BYE of one call is not lost to the next
description: RFC 3261 17.1.2.2. Each transaction has its own timers.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - dial: "5550100"
  - settle
  - drop: {message: BYE, count: 2}
  - dial: "112"
  - expect: {call: {dialled: "112", outcome: connected}}
  - expect: {message: 200 OK, method: BYE, within: 2s}
  - expect_no: [{message: RELEASE, to: psap}, {decision: {question: call}}]

name: A 200 is repeated until its ACK
description: RFC 3261 13.3.1.4. With no ACK at all, the answering side ends the dialog.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {number: "112"}
  - {number: "5550100"}
steps:
  - power_on
  - drop: {message: ACK, count: 3}
  - dial: $number
  - expect: {message: ACK, fate: delivered, within: 5s}
  - expect_no: {message: 200 OK, for: 40s}
  - hang_up
  - settle
  - drop: {message: ACK, count: all}
  - dial: $number
  - expect: {call: {outcome: connected, attempts: 1}}
  - expect: {message: BYE, to: ue, within: 33s}
  - expect: {decision: {question: call, reason: the far end hung up}}

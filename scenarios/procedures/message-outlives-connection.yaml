name: A message that arrives after its connection has gone is lost
description: TS 24.008 4.7.1.9, TS 24.301 5.3.1.2, TS 24.501 5.3.1.3.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {late: AUTHENTICATION REQUEST, node: ue}
  - {late: AUTHENTICATION RESPONSE, node: network}
steps:
  - delay: {message: $late, by: 2s}
  - power_on
  - expect: {message: $late}
  - release_connection
  - expect: {message: RRC CONNECTION RELEASE, within: 1s}
  - expect: {decision: {node: $node, question: message, answer: lost}, within: 3s}
  - expect_no: {decision: {question: message, answer: ignored}, for: 5s}

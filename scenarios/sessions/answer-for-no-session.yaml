name: The network ignores an answer that belongs to no session
description: TS 24.301 7.3.2.
tags: [sessions]
steps:
  - power_on
  - settle
  - inject: {to: network, hex: 9200ce, protected: true}
  - expect: {decision: {question: message, answer: ignored, node: mme}, within: 1s}
  - expect_no: {session: {open: false}}

name: A command without HashMME gets no replayed request
description: TS 24.301 5.4.3.2 and 5.4.3.3.
tags: [handset]
network.always_authenticate: true
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - expect: ATTACH COMPLETE
  - settle
  - move_to: b
  - expect: {message: SECURITY MODE COMMAND, hash_mme: null}
  - expect_no: {decision: {question: security mode, answer: request replayed}}

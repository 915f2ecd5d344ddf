name: An update that fails both the integrity check and the challenge ends no session
description: TS 24.301 and 24.501 4.4.4.3, at the same node and at another.
tags: [network]
matrix:
  system: [eps, 5gs]
  node: [1, 2]
  failure:
    - [alter: {message: AUTHENTICATION RESPONSE, set: {res: "00000000000000000000000000000000"}}]
    - [set: {subscriber.reachable: false}]
cells: {a: {}, b: {area: 2, node: $node}}
steps:
  - power_on
  - open_session
  - wait: 1min
  - alter: {message: TRACKING AREA UPDATE REQUEST, set: {mac: wrong}}
  - $failure
  - move_to: b
  - expect: {decision: {question: authentication, answer: failed}}
  - expect_no:
      - {session: {open: false}}
      - {state: DEREGISTERED, node: mme}
      - {decision: {question: security, answer: null algorithms}}
      - for: 5s

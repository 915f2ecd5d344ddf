name: The emergency establishment cause does not give an unverified update the context that it names
description: TS 24.301 and 24.501 4.4.4.3. The caller is told to attach anew.
tags: [network]
matrix:
  system: [eps, 5gs]
  node: [1, 2]
cells: {a: {}, b: {area: 2, node: $node}}
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - wait: 1min
  # The UE goes on believing in this session, and so gives the emergency cause.
  - move_to: none
  - network_close_emergency_session
  - wait: 1min
  - alter: {message: TRACKING AREA UPDATE REQUEST, set: {mac: wrong}}
  - alter: {message: AUTHENTICATION RESPONSE, set: {res: "00000000000000000000000000000000"}}
  - move_to: b
  - expect: {decision: {question: authentication, answer: failed}}
  - expect: {message: TRACKING AREA UPDATE REJECT, cause: 9, within: 1s}
  - expect: {attach: {result: accepted}}

name: The new node turns the gateway to itself, and the old one lets go when that is acknowledged
description: TS 23.060 6.9.1.2.2, TS 23.401 5.3.3.1, TS 23.502 4.2.2.2.2.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2, node: 2}
steps:
  - power_on
  - open_session
  - wait: 1min
  - drop: CANCEL LOCATION
  - move_to: b
  - expect: {message: MODIFY BEARER REQUEST, from: mme2}
  - expect: {state: DEREGISTERED, node: mme, within: 1s}
  - expect_no: DELETE SESSION REQUEST

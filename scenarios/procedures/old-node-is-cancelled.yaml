name: The subscriber store cancels the old node, which ends the sessions that it had
description: TS 23.060 6.5.3, TS 23.401 5.3.2.1, TS 23.502 4.2.2.2.2.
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
  - drop: DETACH REQUEST
  - power_off
  - move_to: b
  - power_on
  - expect: {message: CANCEL LOCATION, to: mme}
  - expect: {message: DELETE SESSION REQUEST, from: mme, within: 1s}

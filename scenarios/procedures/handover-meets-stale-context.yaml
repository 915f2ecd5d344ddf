name: A handover ends the stale context that the target node still had
description: TS 23.401 5.5.1.2.2.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2, node: 2}
steps:
  - move_to: b
  - power_on
  - open_session
  - wait: 1min
  - drop: DETACH REQUEST
  - drop: CANCEL LOCATION
  - power_off
  - move_to: a
  - power_on
  - settle
  - dial: "112"
  - settle
  - move_to: b
  - expect: {message: DELETE SESSION REQUEST, from: mme2, emergency: false}
  - expect: HANDOVER NOTIFY

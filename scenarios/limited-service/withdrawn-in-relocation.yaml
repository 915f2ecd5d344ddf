name: A subscriber who is withdrawn during a move is not taken for an emergency caller
description: TS 23.401 5.3.3.1. With no indication, only UIMSI or an emergency bearer marks one.
tags: [limited-service]
system: 5gs
rules: rel-19
network: {always_authenticate: true}
cells:
  a: {}
  b: {area: 2, node: 2}
steps:
  - power_on
  - wait: 1min
  - move_to: b
  - set: {subscriber.imsi: unknown}
  - expect: {message: REGISTRATION REJECT, cause: 3}

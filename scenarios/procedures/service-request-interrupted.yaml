name: A release that a move interrupts is signalled from the new area
description: TS 24.008 4.7.13.5 e, TS 24.301 5.6.1.6 f, TS 24.501 5.6.1.7 d.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2}
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - wait: 1min
  - drop: SERVICE REQUEST
  - close_session
  - wait: 1s
  - move_to: b
  - expect: {message: PDN DISCONNECT REQUEST, within: 20s}

name: A different update request replaces the one for which the context is being fetched
description: TS 24.008 4.7.5.1.6 d.2.
tags: [misbehaving]
system: gprs
cells:
  a: {}
  b: {area: 2, node: 2}
timers: {T3330: 1s}
steps:
  - power_on
  - wait: 1min
  - alter: {message: TRACKING AREA UPDATE REQUEST, set: {follow_on: true}}
  - drop: CONTEXT RESPONSE
  - move_to: b
  - expect: CONTEXT REQUEST
  - expect: {message: CONTEXT REQUEST, within: 2s}
  - expect: {message: TRACKING AREA UPDATE ACCEPT, within: 1s}

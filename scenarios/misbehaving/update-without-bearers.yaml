name: "The MME drops a bearer that the UE calls inactive, and answers #40 if none is left"
description: TS 24.301 5.5.3.2.4 and 5.5.3.2.5.
tags: [misbehaving]
system: eps
cells:
  a: {}
  b: {area: 2}
steps:
  - power_on
  - wait: 1min
  - alter: {message: TRACKING AREA UPDATE REQUEST, set: {active_sessions: "9"}}
  - move_to: b
  - expect: DELETE SESSION REQUEST
  - expect: {message: TRACKING AREA UPDATE REJECT, cause: 40}

name: An update that gets no answer
description: >
  TS 24.301 5.5.3.2.6: outside its areas the UE waits in ATTEMPTING-TO-UPDATE, and tries again.
tags: [limited-service]
cells: {a: {}, b: {area: 2}}
cases:
  - {system: gprs, sent: 5}
  - {system: eps,  sent: 1}
  - {system: 5gs,  sent: 1}
steps:
  - power_on
  - wait: 1min
  - drop: {message: TRACKING AREA UPDATE REQUEST, count: $sent}
  - move_to: b
  - expect: {state: REGISTERED.ATTEMPTING-TO-UPDATE, within: 2min}
  - expect: {timer: T3411, event: expired}
  - expect: {message: TRACKING AREA UPDATE ACCEPT}

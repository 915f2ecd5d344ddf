name: A combined update that is accepted for packet service alone leaves the CS attach pending
description: TS 24.008 4.7.5.2.3.2, TS 24.301 5.5.3.3.4.3.
matrix:
  system: [gprs, eps]
ue: {combined: true}
network: {cs: true}
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - wait: 1min
  - alter: {message: TRACKING AREA UPDATE ACCEPT, set: {update_result: updated, cause: 17}}
  - move_to: b
  - expect: {state: REGISTERED.ATTEMPTING-TO-UPDATE-MM, from_state: TRACKING-AREA-UPDATING-INITIATED, within: 1s}

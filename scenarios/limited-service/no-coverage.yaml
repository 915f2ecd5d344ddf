name: Losing and finding coverage
description: With no cell, a call fails at once.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - move_to: none
  - power_on
  - expect: {state: DEREGISTERED.NO-CELL-AVAILABLE}
  - dial: "112"
  - expect: {call: {outcome: failed}}
  - move_to: a
  - expect: {attach: {result: accepted}}
  - move_to: none
  - expect: {state: REGISTERED.NO-CELL-AVAILABLE}
  - move_to: a
  - expect: {state: REGISTERED.NORMAL-SERVICE}
  - expect_no: {message: TRACKING AREA UPDATE REQUEST}
cells: {a: {}}

name: A call is handed over into an area that is not allowed
description: TS 23.401 4.3.12.3; TS 23.501 5.16.4.3.
matrix:
  system: [eps, 5gs]
  cells.b.node: [1, 2]
cells: {a: {}, b: {area: 2, allowed: false}}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - move_to: b
  - expect: HANDOVER COMMAND
  - expect: HANDOVER NOTIFY
  - expect: TRACKING AREA UPDATE ACCEPT
  - expect_no: [{session: {emergency: true, open: false}}, BYE]

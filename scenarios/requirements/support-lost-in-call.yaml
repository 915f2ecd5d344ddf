name: An accept without the emergency support indicator does not end the emergency session
description: TS 24.301 5.5.3.2.4; TS 24.501 5.5.1.3.4.
matrix:
  system: [eps, 5gs]
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - alter: {message: TRACKING AREA UPDATE ACCEPT, set: {emergency_support: false}}
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, emergency_support: false}
  - expect_no: [PDN DISCONNECT REQUEST, DETACH REQUEST, BYE, {session: {emergency: true, open: false}}]
  - hang_up
  - expect: {message: 200 OK, method: BYE}

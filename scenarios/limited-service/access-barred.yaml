name: Access barring does not stop an emergency
description: TS 24.301 5.5.1.2.6 a and 5.5.3.2.6 a
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {access_barred: true}
  b: {area: 2}
steps:
  - power_on
  - expect: {state: DEREGISTERED.ATTACH-NEEDED}
  - expect_no: {message: ATTACH REQUEST}
  - emergency_attach
  - expect: {attach: {type: emergency, result: accepted}}
  - power_off
  - settle

  - move_to: b
  - power_on
  - expect: {attach: {type: normal, result: accepted}}
  - move_to: a
  - expect: {state: REGISTERED.UPDATE-NEEDED}
  - emergency_attach
  - expect: {message: TRACKING AREA UPDATE REQUEST}
  - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency}

name: An emergency session moves to EPS and back without a DNN or slice of its own
description: TS 24.501 6.1.4.1.
system: 5gs
cells: {a: {}, b: {system: eps, area: 2}}
steps:
  - power_on
  - settle
  - emergency_attach
  - expect: {message: PDU SESSION ESTABLISHMENT ACCEPT, s_nssai: null}
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, system: eps}
  - wait: 1min
  - move_to: a
  - expect: {message: TRACKING AREA UPDATE ACCEPT, system: 5gs}
  - dial: "112"
  - expect_no: [PDN CONNECTIVITY REQUEST, {session: {emergency: true, open: false}}]
  - expect: {call: {outcome: connected}}

name: After a wrong RES the SGSN keeps the emergency context, and ends the other
description: TS 24.008 4.7.7.5, 4.7.7.6.
system: gprs
network: {always_authenticate: true}
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - wait: 1min
  - alter: {message: AUTHENTICATION RESPONSE, set: {res: "00112233"}}
  - move_to: b
  - expect: TRACKING AREA UPDATE ACCEPT
  - expect_no: [AUTHENTICATION REJECT, {session: {emergency: true, open: false}}]
  - expect: {session: {emergency: false, open: false}}

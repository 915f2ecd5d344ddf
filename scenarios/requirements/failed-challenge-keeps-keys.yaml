name: After a wrong RES the node keeps the emergency session and the current keys, and ends the other session
description: >
  TS 24.301 5.4.2.5, 5.4.2.7; TS 24.501 5.4.1.3.7; TS 33.401 15.1, 15.2.1.2; TS 33.501 10.2.1.3.
matrix:
  system: [eps, 5gs]
network: {always_authenticate: true}
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - wait: 1min
  - alter: {message: AUTHENTICATION RESPONSE, set: {res: "00112233445566778899aabbccddeeff"}}
  - move_to: b
  - expect: AUTHENTICATION RESPONSE
  - expect_no: [SECURITY MODE COMMAND, AUTHENTICATION REJECT, {session: {emergency: true, open: false}}]
  - expect: {session: {emergency: false, open: false}}
  - set: {network.always_authenticate: false}
  - dial: "112"
  - expect: {message: SERVICE REQUEST}
  - expect_no: [SECURITY MODE COMMAND, SERVICE REJECT, for: 5s]
  - expect: {call: {outcome: connected}}

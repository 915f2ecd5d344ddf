name: A registered UE asks for its emergency session under its current keys
description: TS 33.401 15.2.1.2; TS 33.501 10.2.1.3.
matrix:
  system: [eps, 5gs]
steps:
  - power_on
  - wait: 1min
  - emergency_attach
  - expect_no: [{message: AUTHENTICATION REQUEST}, {message: SECURITY MODE COMMAND}, for: 5ms]
  - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency, security_header: 2, mac: "!= 00000000"}
  - expect_no: SECURITY MODE COMMAND
  - expect: {session: {emergency: true, open: true}}

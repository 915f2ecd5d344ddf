name: An update that is not verified and fails authentication leaves the context as it was
description: TS 24.301 and 24.501 4.4.4.3.
tags: [misbehaving]
matrix:
  system: [eps, 5gs]
cases:
  - {answer: [], reject: AUTHENTICATION REJECT}
  - answer: [alter: {message: IDENTITY RESPONSE, set: {imsi: "001010000000002"}}]
    reject: {message: TRACKING AREA UPDATE REJECT, cause: 9}
cells:
  a: {}
  b: {area: 2}
steps:
  - power_on
  - open_session
  - expect: {session: {emergency: false}}
  - wait: 20s
  - alter: {message: TRACKING AREA UPDATE REQUEST, set: {mac: wrong}}
  - alter: {message: AUTHENTICATION RESPONSE, set: {res: "00112233445566778899aabbccddeeff"}}
  - $answer
  - move_to: b
  - expect: IDENTITY RESPONSE
  - expect: $reject
  - move_to: none
  - expect_no: [{session: {open: false}}, {state: DEREGISTERED, node: network}]

name: After a wrong RES under a temporary identity, the network asks for the IMSI
description: >
  TS 24.008 4.7.7.5, TS 24.301 5.4.2.5, TS 24.501 5.4.1.3.5. The same IMSI is rejected. Another one
  is authenticated anew.
tags: [misbehaving]
matrix:
  system: [gprs, eps, 5gs]
network: {always_authenticate: true}
cases:
  - {answer: [], next: {message: AUTHENTICATION REJECT}}
  - answer: [alter: {message: IDENTITY RESPONSE, set: {imsi: "001010000000002"}}]
    next: {message: AUTHENTICATION INFORMATION REQUEST, imsi: "001010000000002"}
steps:
  - power_on
  - settle
  - power_off
  - settle
  - alter: {message: AUTHENTICATION RESPONSE, set: {res: "00112233"}}
  - $answer
  - power_on
  - expect: {message: IDENTITY REQUEST, identity_type: imsi}
  - expect: $next

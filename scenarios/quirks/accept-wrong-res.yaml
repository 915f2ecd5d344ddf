name: The network accepts a wrong response to its challenge
description: >
  It should ask for the identity, or reject the authentication (TS 24.301 5.4.2.5).
tags: [quirks]
cases:
  - {system: gprs, node: sgsn, res: "0011223344556677"}
  - {system: eps,  node: mme,  res: "0011223344556677"}
  - {system: 5gs,  node: amf,  res: "00112233445566778899aabbccddeeff"}
network: {quirks: [accept-wrong-res]}
steps:
  - alter: {message: AUTHENTICATION RESPONSE, set: {res: $res}}
  - power_on
  - expect: {violation: {rule: wrong-res-accepted, node: $node}}
  - settle

name: "The UE answers #98 to an accept that it did not ask for, and #97 to what it lacks"
description: TS 24.008 8.4, TS 24.301 and 24.501 7.4.
tags: [misbehaving]
cases:
  # DETACH ACCEPT
  - {system: gprs, cause: 98, hex: "080600"}
  - {system: eps,  cause: 98, hex: "0746"}
  - {system: 5gs,  cause: 98, hex: 7e0046}
  # SERVICE ACCEPT
  - {system: gprs, cause: 98, hex: 080d}
  - {system: 5gs,  cause: 98, hex: 7e004e}
  # An update's accept
  - {system: gprs, cause: 98, hex: 0809 00 49 00f110000101}
  - {system: eps,  cause: 98, hex: "074900"}
  - {system: 5gs,  cause: 98, hex: 7e0042 0101}
  # CS SERVICE NOTIFICATION; NOTIFICATION
  - {system: eps,  cause: 97, hex: "076401"}
  - {system: 5gs,  cause: 97, hex: 7e006502}
steps:
  - power_on
  - settle
  - inject: {to: ue, hex: $hex, protected: true}
  - expect: {message: EMM STATUS, from: ue, cause: $cause}
  - expect_no: {state: DEREGISTERED}

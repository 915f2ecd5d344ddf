name: The network does not answer a STATUS, not even one that lacks its cause
description: TS 24.008 4.7.10, TS 24.301 5.7, TS 24.501 5.4.6.3.
tags: [misbehaving]
cases:
  - {system: gprs, hex: "0820"}
  - {system: eps,  hex: "0760"}
  - {system: 5gs,  hex: 7e0064}
steps:
  - power_on
  - settle
  - inject: {to: network, hex: $hex, protected: true}
  - expect_no: {message: EMM STATUS, to: ue}

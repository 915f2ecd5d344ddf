name: The UE takes the network's name and time without an answer
description: TS 24.008 4.7.12.2, TS 24.301 5.4.5.3.
tags: [handset]
cases:
  - {system: gprs, hex: "0821 4640"}
  - {system: eps, hex: "0761 4640"}
steps:
  - power_on
  - settle
  - inject: {to: ue, hex: $hex, protected: true}
  - expect_no: EMM STATUS

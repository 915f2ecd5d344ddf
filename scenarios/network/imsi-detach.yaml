name: An IMSI detach by the UE leaves its sessions
description: TS 24.008 4.7.4.1.3, TS 24.301 5.5.2.2.3.
tags: [network]
cases:
  - {system: eps,  hex: 0745 02 080910100000000010}
  - {system: gprs, hex: "080502"}
steps:
  - power_on
  - open_session
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - drop: DETACH ACCEPT
  - inject: {to: network, hex: $hex, protected: true}
  - expect: {message: DETACH ACCEPT, within: 1s}
  - expect_no: {session: {open: false}}

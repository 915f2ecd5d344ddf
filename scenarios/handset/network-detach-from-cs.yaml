name: A detach from the CS domain alone leaves the emergency call up
description: TS 24.008 4.7.4.2.2, TS 24.301 5.5.2.3.2.
tags: [handset]
cases:
  - {system: eps, hex: "074503"}
  - {system: eps, hex: "074502 5302"}
  - {system: gprs, hex: "080503"}
  - {system: gprs, hex: "080502 2502"}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - drop: DETACH ACCEPT
  - inject: {to: ue, hex: $hex, protected: true}
  - expect: {message: DETACH ACCEPT, within: 1s}
  - expect_no: [{state: DEREGISTERED}, {state: CALL-NONE}]

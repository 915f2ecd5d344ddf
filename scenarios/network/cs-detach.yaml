name: A detach from CS by the network leaves the call and the connection
description: TS 24.008 4.7.4.2.1, TS 24.301 5.5.2.3.1.
tags: [network]
matrix:
  system: [gprs, eps]
steps:
  - power_on
  - open_session
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - drop: DETACH REQUEST
  - network_detach: {cs_only: true}
  - expect: {message: DETACH REQUEST, detach_type: imsi, fate: delivered, within: 7s}
  - expect: {message: DETACH ACCEPT, within: 1s}
  - expect_no: [{session: {open: false}}, DETACH REQUEST, {state: DEREGISTERED, node: mme}]

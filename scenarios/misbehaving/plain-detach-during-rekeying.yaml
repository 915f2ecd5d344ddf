name: An unprotected DETACH REQUEST during a change of keys does not end an emergency call
description: TS 24.301 and TS 24.501 4.4.4.3.
tags: [misbehaving]
network.always_authenticate: true
cases:
  - {system: eps, detach: "0745090bf600f110800101c0010000"}
  - {system: 5gs, detach: "7e004509000bf200f110ca0001c0010000"}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - delay: {message: SECURITY MODE COMMAND, by: 2s}
  - lose_radio_link
  - expect: AUTHENTICATION RESPONSE
  - wait: 1s
  - inject: {to: network, hex: $detach}
  - expect: {decision: {question: message, answer: discarded}}
  - expect_no: {session: {open: false}}
  - hang_up

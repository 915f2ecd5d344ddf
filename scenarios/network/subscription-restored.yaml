name: A subscription that is restored during the call needs no detach for its withdrawal
description: TS 24.008 4.7.4, TS 24.301 and 24.501 5.5.2.1.
tags: [network]
matrix:
  system: [gprs, eps, 5gs]
network.regulation: normal
steps:
  - power_on
  - open_session
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - set: {subscriber.service: invalid}
  - wait: 1s
  - set: {subscriber.service: valid}
  - hang_up
  - wait: 1s
  - network_close_emergency_session
  - expect_no: {message: DETACH REQUEST, direction: dl, cause: 15}

name: The old keys stay in use after SECURITY MODE REJECT
description: TS 24.301 5.4.3.5, TS 24.501 5.4.2.5.
tags: [network]
matrix:
  system: [eps, 5gs]
network.always_authenticate: true
steps:
  - power_on
  - wait: 1min
  - alter: {message: SECURITY MODE COMMAND, set: {ciphering_offered: [0]}}
  - open_session
  - expect: {message: SECURITY MODE REJECT, cause: 23}
  - expect: {timer: T3460, event: stopped, within: 11ms}
  - set: {network.always_authenticate: false}
  - wait: 1min
  - network_detach
  - expect: {message: DETACH ACCEPT, within: 1s}

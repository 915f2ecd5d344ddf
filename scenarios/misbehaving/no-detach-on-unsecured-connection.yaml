name: The network sends no DETACH REQUEST on a connection that is not secured
description: >
  TS 24.301 and 24.501 4.4.4.2 would have the UE discard it. A stray AUTHENTICATION FAILURE opens the
  connection.
tags: [misbehaving]
cases:
  - {system: eps, hex: 075c14}
  - {system: 5gs, hex: 7e005914}
steps:
  - power_on
  - wait: 1min
  - drop: PAGING
  - network_detach
  - inject: {to: network, hex: $hex}
  - expect_no: {message: DETACH REQUEST, for: 5s}
  - expect: DETACH ACCEPT

name: The network discards an unprotected SECURITY MODE COMPLETE
description: TS 24.301 and 24.501 4.4.4.3.
tags: [misbehaving]
cases:
  - {system: eps, hex: 075e}
  - {system: 5gs, hex: 7e005e}
steps:
  - drop: SECURITY MODE COMPLETE
  - power_on
  - expect: SECURITY MODE COMMAND
  - inject: {to: network, hex: $hex}
  - expect_no: {message: ATTACH ACCEPT, for: 5s}
  - expect: {attach: {result: accepted}}

name: An attach whose default bearer the UE refuses does not complete
description: TS 24.301 5.5.1.2.4 and 6.4.1.4.
tags: [misbehaving]
system: eps
steps:
  - drop: ATTACH COMPLETE
  - power_on
  - expect: ATTACH ACCEPT
  - inject: {to: network, hex: 0743 0004 5200c31f, protected: true}
  - expect: {message: DELETE SESSION REQUEST, within: 1s}
  - expect_no: {attach: {result: accepted}, for: 5s}

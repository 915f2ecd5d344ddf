name: A second accept of an active bearer opens nothing
description: TS 24.301 7.4.
tags: [misbehaving]
system: eps
steps:
  - power_on
  - settle
  - inject: {to: network, hex: 5200c2, protected: true}
  - expect_no: {session: {emergency: false}}

name: An attach that fails the challenge leaves the context of the identity that it gave
description: TS 24.301 4.4.4.3, also on a connection that an unverified update opened.
tags: [network]
system: eps
cells: {a: {}, b: {area: 2}}
cases:
  - first: []
  - first:
      - alter: {message: TRACKING AREA UPDATE REQUEST, set: {mac: wrong}}
      - move_to: b
      - expect: AUTHENTICATION REQUEST
steps:
  - power_on
  - open_session
  - wait: 1min
  - drop: {message: AUTHENTICATION REQUEST, count: all}
  - drop: {message: AUTHENTICATION REJECT}
  - drop: {message: ATTACH REJECT}
  - $first
  - inject: {to: network, hex: 0741 71 080910100000000010 02f0f0 00040201d011}
  - wait: 1s
  - inject: {to: network, hex: 0753 080000000000000000}
  - expect_no: {session: {open: false}, for: 5s}

name: The network does not obey a DETACH REQUEST that fails the integrity check
description: TS 24.301 and 24.501 4.4.4.3. Octet 3 is part of the MAC.
tags: [misbehaving]
matrix:
  system: [eps, 5gs]
steps:
  - power_on
  - open_session
  - wait: 1min
  - corrupt: {message: DETACH REQUEST, offset: 3, mask: 1}
  - detach
  - expect_no: [{message: DETACH ACCEPT, for: 14s}, {session: {open: false}, for: 14s}]

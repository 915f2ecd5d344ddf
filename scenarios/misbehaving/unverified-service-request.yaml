name: "A SERVICE REQUEST that fails the integrity check gets #9"
description: TS 24.301 and 24.501 4.4.4.3. Octet 3 is part of the MAC.
tags: [misbehaving]
matrix:
  system: [eps, 5gs]
steps:
  - power_on
  - wait: 1min
  - corrupt: {message: SERVICE REQUEST, offset: 3, mask: 1}
  - open_session
  - expect: {message: SERVICE REJECT, cause: 9}

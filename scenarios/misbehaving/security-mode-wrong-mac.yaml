name: The UE rejects a SECURITY MODE COMMAND that fails the integrity check
description: TS 24.301 5.4.3.5, TS 24.501 5.4.2.5. Octet 3 is part of the MAC.
tags: [misbehaving]
matrix:
  system: [eps, 5gs]
steps:
  - corrupt: {message: SECURITY MODE COMMAND, offset: 3, mask: 1}
  - power_on
  - expect: {message: SECURITY MODE REJECT, cause: 24}

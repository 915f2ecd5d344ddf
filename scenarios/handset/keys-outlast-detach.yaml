name: The UE keeps its security context across a detach, and protects the next attach with it
description: TS 24.301 4.4.2.1 and 5.5.1.2.2, TS 24.501 4.4.2.1.
tags: [handset]
matrix:
  system: [eps, 5gs]
steps:
  - power_on
  - settle
  - power_off
  - wait: 1s
  - power_on
  - expect: {message: ATTACH REQUEST, ksi: 0, security_header: 1}

name: A node that was full takes attaches again a second later
description: TS 24.008 4.1.1.7, TS 24.301 and 24.501 5.3.9.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
network: {capacity: 1}
steps:
  - power_on
  - expect: {attach: {result: accepted}}
  - wait: 2s
  - power_off
  - settle
  - power_on
  - expect: {attach: {result: accepted}}

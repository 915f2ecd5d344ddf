name: Congestion spares a normal attach whose establishment cause is emergency
description: TS 24.008 4.1.1.7, TS 24.301 and 24.501 5.3.9.
tags: [network]
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
ue.count: 3
steps:
  - power_on
  - settle
  - detach
  - wait: 5s
  - set: {network.capacity: 1}
  - dial: "112"
  - expect: {message: ATTACH REQUEST, attach_type: normal}
  - expect: {attach: {type: normal, result: accepted}, within: 1s}

name: A detached subscriber in normal service attaches normally for an emergency
description: TS 23.401 4.3.12.1, TS 23.501 5.16.4.1.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - expect: {attach: {result: accepted}}
  - settle
  - detach
  - wait: 1min
  - emergency_attach
  - expect: {attach: {type: normal, result: accepted}}
  - expect: {session: {emergency: true}}

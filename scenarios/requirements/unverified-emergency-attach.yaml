name: An emergency attach that fails the integrity check goes on without authentication
description: TS 24.301 4.4.4.3, 5.5.1.2.3; TS 24.501 4.4.4.3, 5.5.1.2.3, 5.5.1.3.3.
matrix:
  system: [eps, 5gs]
network: {emergency_authentication: skip}
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - wait: 1min
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 15}
  - move_to: b
  - wait: 1min
  - alter: {message: ATTACH REQUEST, set: {mac: wrong}}
  - emergency_attach
  - expect: {message: ATTACH REQUEST, attach_type: emergency, fate: altered}
  - expect: {message: SECURITY MODE COMMAND, integrity: 0}
  - expect: {attach: {type: emergency, authentication: skipped, result: accepted}}

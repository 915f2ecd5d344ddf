name: What refused the normal attach is not held against the emergency attach
description: TS 24.008 4.7.3.1.3; TS 24.301 5.5.1.2.4; TS 24.501 5.5.1.2.4.
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cells: {a: {}}
cases:
  - {subscriber.location: invalid, cause: 12}
  - {subscriber.service: invalid, cause: 15}
  - {cells.a.allowed: false, cause: 12}
steps:
  - power_on
  - expect: {attach: {type: normal, result: rejected, cause: $cause}}
  - emergency_attach
  - expect: {attach: {type: emergency, authentication: succeeded, result: accepted}}

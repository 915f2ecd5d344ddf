name: The node selects null integrity only for an emergency caller that it could not authenticate
description: TS 24.301 4.4.4.1, 5.4.3.2; TS 24.501 4.4.4.1, 5.4.2.2.
matrix:
  system: [eps, 5gs]
ue: {usim: {forbidden_plmns: [001-01]}}
cases:
  - {subscriber.imsi: valid,   integrity: 2, authentication: succeeded}
  - {subscriber.imsi: unknown, integrity: 0, authentication: failed}
steps:
  - power_on
  - emergency_attach
  - expect: {message: SECURITY MODE COMMAND, integrity: $integrity}
  - expect: {attach: {type: emergency, authentication: $authentication, result: accepted}}

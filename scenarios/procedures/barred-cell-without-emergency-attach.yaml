name: Where no emergency attach is offered, a caller attaches normally in spite of barring
description: TS 23.401 4.3.12.1, TS 24.008 4.7.3.1.5 a, TS 24.301 5.5.1.2.6 a, TS 24.501 4.5.2.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
network: {regulation: normal, access_barred: true}
steps:
  - power_on
  - expect_no: ATTACH REQUEST
  - emergency_attach
  - expect: {state: REGISTERED-INITIATED}
  - expect: {attach: {type: normal, result: accepted}}
  - expect: {session: {emergency: true}}

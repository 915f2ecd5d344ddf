name: A handset that proves the IMSI takes the registration over
description: TS 24.301 5.5.1.2.7 f; TS 24.501 5.5.1.2.8 f; TS 24.008 4.7.3.1.6 e.
tags: [two-handsets]
matrix:
  system: [gprs, eps, 5gs]
ue: {count: 2, copies: [imsi, key]}
steps:
  - for_ue: 1
  - power_on
  - emergency_attach
  - expect: {session: {emergency: true}}
  - expect: {session: {emergency: true, open: false, closed_ms: "> 5s"}}
  - expect: {state: DEREGISTERED, node: network}
  - expect: RRC CONNECTION RELEASE
  - for_ue: 2
  - wait: 5s
  - power_on
  - expect: {attach: {authentication: succeeded, result: accepted}}

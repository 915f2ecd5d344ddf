name: A full node refuses an ordinary attach and takes an emergency one in the same second
description: TS 24.008 4.1.1.7; TS 24.301 5.3.9; TS 24.501 5.3.9 a.
matrix:
  system: [gprs, eps, 5gs]
network: {capacity: 1}
ue: {count: 2}
steps:
  - for_ue: 1
  - power_on
  - expect: {attach: {type: normal, result: accepted}}
  - for_ue: 2
  - wait: 200ms
  - power_on
  - expect: {message: ATTACH REJECT, cause: 22}
  - emergency_attach
  - expect: {attach: {type: emergency, result: accepted, time_ms: "< 1s"}}

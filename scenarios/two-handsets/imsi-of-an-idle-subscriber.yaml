name: An attach that fails authentication leaves the IMSI's owner registered
description: TS 24.301 4.4.4.3 and 5.5.1.2.7 f; TS 24.501 4.4.4.3; TS 24.008 4.7.3.1.6 e.
tags: [two-handsets]
matrix:
  system: [gprs, eps, 5gs]
ue: {count: 2, copies: [imsi, imei]}
steps:
  - for_ue: 1
  - power_on
  - expect: {attach: {type: normal, result: accepted}}
  - wait: 1min
  - dial: "112"
  - expect: SERVICE REQUEST
  - expect_no: [SERVICE REJECT, ATTACH REQUEST, AUTHENTICATION REQUEST]
  - expect: {call: {outcome: connected, ims_registered: true}}
  - for_ue: 2
  - wait: 20s
  - power_on
  - expect: {attach: {type: normal, authentication: failed, result: rejected}}
  - dial: "112"
  - expect: {attach: {type: emergency, identity: imei, result: accepted}}

name: An attach by IMEI never ends an authenticated subscriber's call
description: TS 24.301 4.4.4.3; nothing proves an IMEI.
tags: [two-handsets]
matrix:
  system: [gprs, eps, 5gs]
ue: {count: 2, copies: [imei]}
steps:
  - for_ue: 1
  - power_on
  - expect: {attach: {type: normal, result: accepted}}
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - expect_no: [{session: {open: false}}, RRC CONNECTION RELEASE]
  - for_ue: 2
  - wait: 5s
  - remove_usim
  - power_on
  - dial: "112"
  - expect: {attach: {type: emergency, identity: imei, result: accepted}}
  - expect: {call: {outcome: connected}}

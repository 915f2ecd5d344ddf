name: An emergency attach under someone else's IMSI leaves that subscriber's call alone
description: TS 24.301 4.4.4.3 and 5.5.1.2.7 f; TS 24.501 5.5.1.2.8 f; TS 24.008 4.7.3.1.6 e.
tags: [two-handsets]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
  network.emergency_authentication: [with-imsi, skip]
ue: {count: 2, copies: [imsi]}
steps:
  - for_ue: 1
  - power_on
  - expect: {attach: {type: normal, result: accepted}}
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - expect_no:
      - {session: {open: false}}
      - {state: DEREGISTERED, node: network}
      - RRC CONNECTION RELEASE
      - for: 2min
  - hang_up
  - for_ue: 2
  - wait: 5s
  - reject: {message: ATTACH REQUEST, cause: 15, protected: false}
  - power_on
  - expect: ATTACH REJECT
  - dial: "112"
  - expect: {attach: {type: emergency, identity: imsi, authentication: "!= succeeded", result: accepted}}
  - expect: {call: {outcome: connected}}
  - hang_up
  - power_off

name: An update under someone else's GUTI fails, and leaves that subscriber registered
description: TS 24.301 and TS 24.501 4.4.4.3.
tags: [two-handsets]
seed: 1
ue: {count: 2, copies: [imsi]}
cells: {a: {}, b: {area: 2}}
cases: # each GUTI is what this seed gives the first handset
  - {system: eps, guti: 001-01-8001-01-e70120b6}
  - {system: 5gs, guti: 001-01-ca00-01-df012c27}
steps:
  - for_ue: 1
  - power_on
  - expect: {message: ATTACH ACCEPT, guti: $guti}
  - wait: 2min
  - dial: "112"
  - expect: SERVICE REQUEST
  - expect_no: [SERVICE REJECT, ATTACH REQUEST, AUTHENTICATION REQUEST]
  - expect: {call: {outcome: connected, ims_registered: true}}
  - hang_up
  - for_ue: 2
  - wait: 5s
  - power_on
  - expect: AUTHENTICATION REJECT
  - emergency_attach
  - expect: {session: {emergency: true}}
  - wait: 30s
  - alter: {message: TRACKING AREA UPDATE REQUEST, set: {guti: $guti, security_header: 0}}
  - move_to: b
  - expect: TRACKING AREA UPDATE REQUEST
  - expect: {message: AUTHENTICATION REQUEST, within: 1s}
  - expect_no: {message: TRACKING AREA UPDATE ACCEPT, for: 10s}

name: In GPRS, another handset's $request under a caller's P-TMSI leaves the call alone
description: >-
  TS 24.008 4.1.1.1.1. The integrity check of one radio connection says nothing about a context that
  has another connection open.
tags: [two-handsets]
system: gprs
seed: 1
ue.count: 2
variables:
  caller: f6017fdd # what this seed gives the first handset
cases:
  - request: DETACH REQUEST
    second: [power_off]
  - request: SERVICE REQUEST
    second: [open_session, expect: {message: SERVICE REJECT, cause: 9}]
steps:
  - for_ue: 1
  - power_on
  - expect: {message: ATTACH ACCEPT, tmsi: $caller}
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
  - power_on
  - expect: ATTACH COMPLETE
  - wait: 1s
  - release_connection
  - wait: 1s
  - alter: {message: $request, set: {tmsi: $caller}}
  - $second

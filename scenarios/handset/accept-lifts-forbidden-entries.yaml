name: An accept for normal service takes its area and PLMN off the forbidden lists
description: >
  TS 24.008 4.7.5.1.3, TS 24.301 5.3.2 and 5.5.3.2.4, TS 24.501 5.3.13 and 5.5.1.3.4. The
  emergency session is what lets the UE ask there.
tags: [handset]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {cause: 11}
  - {cause: 13}
cells:
  a: {plmn: 001-02}
  b: {area: 2}
steps:
  - reject: {message: ATTACH REQUEST, cause: $cause}
  - power_on
  - expect: ATTACH REJECT
  - settle
  - move_to: b
  - expect: ATTACH ACCEPT
  - emergency_attach
  - wait: 1min
  - move_to: a
  - expect: {decision: {question: forbidden list, answer: entry removed}, within: 1s}
  - settle
  - close_emergency_session
  - expect_no: {state: LIMITED-SERVICE}

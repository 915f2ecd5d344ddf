name: An emergency call moves to another node at once while its new identity is $fate
description: >-
  TS 24.008 4.7.6.5 a, TS 24.301 5.4.1.6 a and TS 24.501 5.4.4.6 a: until the UE confirms, the old
  and the new identity are both valid.
tags: [races]
matrix:
  system: [gprs, eps, 5gs]
cells: {a: {}, b: {node: 2, area: 2}}
cases:
  - fate: lost
    race: [drop: GUTI REALLOCATION COMMAND, reallocate_identity, wait: 1s, move_to: b]
  - fate: unconfirmed
    race: [drop: GUTI REALLOCATION COMPLETE, reallocate_identity, wait: 1s, move_to: b]
  - fate: ordered
    race: [move_to: b, wait: 12ms, reallocate_identity]
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - $race
  - expect: {message: TRACKING AREA UPDATE ACCEPT, from: mme2, within: 1s}
  - expect_no: [{session: {open: false}}, {decision: call}]
  - hang_up

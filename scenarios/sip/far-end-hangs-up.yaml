name: The answering point hangs up, and the next call goes through
description: RFC 3261 15.1; TS 24.008 5.4.4.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
wlan: {available: true}
cells: {a: {}}
cases:
  - {place: a, end: BYE}
  - {place: a, ue.usim: none, end: BYE}
  - {place: none, end: BYE}
  - {place: a, network.cs: true, end: DISCONNECT}
steps:
  - move_to: $place
  - power_on
  - dial: "112"
  - settle
  - psap_hang_up
  - expect: {message: $end, to: ue}
  - expect: {decision: {question: call, reason: the far end hung up}}
  - dial: "911"
  - expect: {call: {dialled: "911", attempts: 1, outcome: connected}}

name: A repeated INVITE is not a second call
description: RFC 3261 13.3.1.4. The 200 is sent again, although the UE has moved since.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
ue: {usim: none}
cells:
  a: {psaps: {sos: county}}
  b: {psaps: {sos: city}}
steps:
  - power_on
  - drop: 200 OK
  - dial: "112"
  - expect: {message: 200 OK, fate: dropped}
  - move_to: b
  - expect_no: {message: INITIAL ADDRESS, for: 5s}
  - expect: {call: {psap: county, attempts: 1, outcome: connected}}

name: A second attach with one IMEI replaces the first, or stands beside it
description: The standard leaves this open (TS 23.401 4.3.12.1).
tags: [two-handsets]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - network.repeated_imei: replace
    first: [expect: {session: {emergency: true, open: false}}]
    second: [expect: {decision: {question: repeated IMEI, answer: replaced}}]
  - network.repeated_imei: keep
    first: [expect_no: {session: {open: false}}]
    second: []
ue: {count: 2, copies: [imei], usim: none}
steps:
  - for_ue: 1
  - power_on
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - $first
  - for_ue: 2
  - wait: 5s
  - power_on
  - dial: "112"
  - $second
  - expect: {call: {outcome: connected}}

name: An emergency-registered UE registers anew when T3580 expires
description: TS 24.501 6.4.1.6 a. It does so once, and then tells the upper layers.
tags: [limited-service]
system: 5gs
ue: {usim: none}
cases:
  - {lost: 1,   outcome: connected}
  - {lost: all, outcome: failed}
steps:
  - drop: {message: PDU SESSION ESTABLISHMENT REQUEST, count: $lost}
  - power_on
  - dial: "112"
  - expect: {timer: T3580, event: expired, duration: 16s}
  - expect: {attach: {type: emergency, result: accepted}}
  - expect: {call: {outcome: $outcome}}
  - expect_no: {message: REGISTRATION REQUEST}

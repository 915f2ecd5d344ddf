name: The radio link fails during the call
description: The UE asks for service again, and keeps its session.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: none}
steps:
  - power_on
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - lose_radio_link
  - expect: {message: SERVICE REQUEST}
  - expect: {state: REGISTERED.NORMAL-SERVICE}
  - expect_no: {session: {open: false}}

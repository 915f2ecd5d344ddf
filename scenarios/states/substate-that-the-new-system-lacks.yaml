name: A UE in $state moves to $to, which has no such substate, and calls there
description: TS 24.008 4.1.3.1.3, TS 24.301 5.1.3.2.4, TS 24.501 5.1.3.2.1.4.
tags: [states]
ue.combined: true
cells:
  a: {non_allowed_area: true}
  b: {system: $to, area: 2}
cases:
  - {system: gprs, to: 5gs, state: ATTEMPTING-TO-UPDATE-MM}
  - {system: 5gs, to: eps, state: NON-ALLOWED-SERVICE}
  - {system: 5gs, to: gprs, state: NON-ALLOWED-SERVICE}
steps:
  - power_on
  - expect: {state: $state}
  - settle
  - move_to: b
  - expect: {attach: {system: $to, result: accepted}}
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - hang_up

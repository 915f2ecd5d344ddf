name: The time for which a UE stays attached after the call
description: Annex C item 3 leaves it open.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: none}
network: {stay_attached: 5min}
steps:
  - power_on
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - wait: 10min
  - hang_up
  - expect_no: {message: DETACH REQUEST, for: 4min}
  - expect: {message: PAGING, within: 2min}
  - expect: {message: DETACH REQUEST, to: ue}
  - expect: {state: DEREGISTERED.NO-IMSI}

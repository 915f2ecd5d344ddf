name: A UE that uses its new identity has confirmed it, so its call is handed over
description: TS 24.008 4.7.6.5 a, TS 24.301 5.4.1.6 a, TS 24.501 5.4.4.6 a.
tags: [network]
matrix:
  system: [gprs, eps, 5gs]
cells: {a: {}, b: {node: 2, area: 2}}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - drop: GUTI REALLOCATION COMPLETE
  - reallocate_identity
  - wait: 1s
  - lose_radio_link
  - expect: SERVICE REQUEST
  - wait: 1s
  - move_to: b
  - expect_no: {message: RRC CONNECTION RELEASE, for: 2s}
  - expect: {message: TRACKING AREA UPDATE ACCEPT, from: mme2}
  - hang_up

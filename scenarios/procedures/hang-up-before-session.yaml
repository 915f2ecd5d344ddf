name: A caller who hangs up during the attach gets no session
description: TS 23.167 7.1.1.
tags: [procedures]
matrix:
  system: [gprs, 5gs]
ue: {usim: none}
steps:
  - delay: {message: ATTACH REQUEST, by: 2s}
  - power_on
  - dial: "112"
  - wait: 1s
  - hang_up
  - expect_no: PDN CONNECTIVITY REQUEST

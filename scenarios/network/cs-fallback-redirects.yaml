name: The MME itself sends an emergency caller to the cell that has a CS domain
description: TS 23.272 4.6 and 6.2; TS 24.301 5.6.1.4.1.
tags: [network]
ue.combined: true
network: {cs: true, emergency_support: false, ims_voice: false}
cells:
  lte: {system: eps, neighbours: [umts]}
  umts: {system: gprs, area: 2}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: EXTENDED SERVICE REQUEST
  - expect_no: {decision: {question: CS fallback, answer: select GERAN or UTRAN}, for: 5s}
  - expect: {call: {outcome: connected, domain: cs}}
  - hang_up

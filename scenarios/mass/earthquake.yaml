name: A crowd calls 112 through a congested node
description: >-
  The power returns, and every handset attaches within ten seconds. The node takes 25 attaches a
  second and backs off the other ordinary ones (TS 24.301 5.3.9). Then everybody dials 112.
tags: [mass]
matrix:
  system: [gprs, eps, 5gs]
ue:
  count: 1000
  arrival: 10s
  mix: {no_usim: 10%, barred: 10%}
links: {jitter: 40ms, loss: 1%}
network: {capacity: 25}
steps:
  - power_on
  - expect: {attach: {type: normal, result: rejected, cause: 22}, within: 2s, share: ">= 50%"}
  - expect: {timer: T3346, event: started, within: 1s, share: ">= 50%"}
  - dial: "112"
  - expect:
      call: {outcome: connected}
      within: 2min
      share: ">= 98%" # 1% of the emergency attach requests are lost, and NAS repeats none
      percentile: {p: 90, setup_ms: "< 1s"}
  - wait: 30s
  - hang_up

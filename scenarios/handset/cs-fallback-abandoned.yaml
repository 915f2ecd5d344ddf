name: A call that ends during CS fallback sends no set-up
description: TS 24.301 5.6.1.6.
tags: [handset]
ue: {combined: true}
network: {cs: true}
matrix:
  end: [hang_up, {move_to: none}]
steps:
  - power_on
  - wait: 1min
  - drop: EXTENDED SERVICE REQUEST
  - dial: "112"
  - expect: EXTENDED SERVICE REQUEST
  - $end
  - expect_no: EMERGENCY SETUP

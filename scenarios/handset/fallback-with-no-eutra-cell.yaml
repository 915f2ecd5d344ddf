name: A UE that hears no E-UTRA cell after an unanswered fallback stays in NR
description: TS 24.501 5.6.1.6A.
tags: [handset]
system: 5gs
rules: rel-19
network: {emergency_support: false, emergency_fallback: true}
steps:
  - power_on
  - settle
  - drop: SERVICE REQUEST
  - emergency_attach
  - expect: {message: SERVICE REQUEST, fate: dropped}
  - expect: {timer: T3517, event: expired}
  - expect_no: {decision: {question: N1 mode, answer: disabled}}

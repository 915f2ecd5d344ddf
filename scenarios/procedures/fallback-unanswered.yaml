name: A UE whose request for fallback is not answered in 5 s looks for E-UTRA itself
description: TS 24.501 5.6.1.6A and table 10.2.1.
tags: [procedures]
system: 5gs
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - wait: 1min
  - drop: SERVICE REQUEST
  - dial: "112"
  - expect: {timer: T3517, event: started, duration: 5s}
  - expect: {decision: {question: emergency services fallback, answer: select E-UTRA}}
  - expect: {call: {system: eps, outcome: connected}}

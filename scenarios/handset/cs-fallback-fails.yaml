name: A UE whose request for CS fallback fails selects UTRAN itself, and calls there
description: TS 24.301 5.6.1.5 and 5.6.1.6 d and e.
tags: [handset]
ue: {combined: true}
network: {cs: true}
cells:
  lte: {neighbours: [umts]}
  umts: {system: gprs, area: 2}
cases:
  - {then: [expect: {timer: T3417ext, event: expired}]}
  - {then: [inject: {to: ue, hex: "074e12", protected: true}, expect: {decision: {question: CS domain, answer: not attached}}]}
  - {then: [inject: {to: ue, hex: "074e27 5b21", protected: true}]}
  - {then: [inject: {to: ue, hex: "074e6f", protected: true}]}
steps:
  - power_on
  - wait: 1min
  - drop: EXTENDED SERVICE REQUEST
  - dial: "112"
  - expect: EXTENDED SERVICE REQUEST
  - $then
  - expect: {decision: {question: CS fallback, answer: select GERAN or UTRAN}, within: 1s}
  - expect: {call: {domain: cs, system: gprs, outcome: connected}, within: 1s}

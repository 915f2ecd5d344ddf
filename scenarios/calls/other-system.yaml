name: Another system offers emergency service
description: TS 23.167 table H.1, rows C and F.
tags: [calls]
rules: rel-19
cells:
  a: {system: eps, emergency_support: false, neighbours: [b]}
  b: {system: gprs, area: 2}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {decision: {question: other system, answer: gprs}}
  - expect: {call: {domain: ps, system: gprs, attempts: 1, outcome: connected}}

name: Switching off or removing the USIM erases the lists
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
network:
  emergency_numbers: {"122": [fire]}
steps:
  - power_on
  - settle
  - set: {network.emergency_numbers: {}}
  - power_off
  - expect: {decision: {question: emergency number list, answer: erased}}
  - settle
  - power_on
  - settle
  - dial: "122"
  - expect: {call: {emergency: false, outcome: connected}}
  - power_off
  - settle
  - set: {network.emergency_numbers: {"122": [fire]}}
  - power_on
  - settle
  - remove_usim
  - expect: {decision: {question: emergency number list, answer: erased}}
  - dial: "122"
  - expect: {call: {emergency: false, outcome: failed, attempts: 0}}

name: An emergency displaces an ordinary call, and nothing displaces an emergency
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
steps:
  - dial: "112"
  - expect: {call: {outcome: failed, reason: the handset is switched off}}
  - power_on
  - dial: "5550100"
  - expect: {call: {emergency: false, outcome: connected}}
  - dial: "112"
  - expect: {message: BYE}
  - expect: {call: {emergency: true, outcome: connected}}
  - dial: "5550100"
  - expect: {call: {outcome: failed, reason: another call is in progress}}

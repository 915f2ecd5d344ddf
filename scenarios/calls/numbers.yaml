name: Which numbers are emergencies
description: TS 22.101 10.1.1. Six numbers count only with no USIM, and then nothing else is allowed.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cases:
  - {number: "112", emergency: true, outcome: connected}
  - {number: "911", emergency: true, outcome: connected}
  - {number: "000", emergency: false, outcome: connected}
  - {number: "08", emergency: false, outcome: connected}
  - {number: "110", emergency: false, outcome: connected}
  - {number: "999", emergency: false, outcome: connected}
  - {number: "118", emergency: false, outcome: connected}
  - {number: "119", emergency: false, outcome: connected}
  - {number: "1122", emergency: false, outcome: connected}
  - {ue.usim: none, number: "112", emergency: true, outcome: connected}
  - {ue.usim: none, number: "911", emergency: true, outcome: connected}
  - {ue.usim: none, number: "000", emergency: true, outcome: connected}
  - {ue.usim: none, number: "08", emergency: true, outcome: connected}
  - {ue.usim: none, number: "110", emergency: true, outcome: connected}
  - {ue.usim: none, number: "999", emergency: true, outcome: connected}
  - {ue.usim: none, number: "118", emergency: true, outcome: connected}
  - {ue.usim: none, number: "119", emergency: true, outcome: connected}
  - {ue.usim: none, number: "5550100", emergency: false, outcome: failed}
steps:
  - power_on
  - settle
  - dial: $number
  - expect: {decision: {question: emergency call, node: ue}}
  - expect: {call: {dialled: $number, emergency: $emergency, outcome: $outcome}}

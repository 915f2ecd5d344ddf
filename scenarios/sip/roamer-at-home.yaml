name: The home P-CSCF refuses a roamer on 3GPP access too
description: TS 24.229 5.2.10.4.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
network: {plmn: 262-01, unlisted_emergency_numbers: {"122": [fire]}}
cases:
  - {network.home_pcscf: none, number: "122", attempts: 1, outcome: connected}
  - {network.home_pcscf: ordinary, number: "122", attempts: 2, outcome: connected}
  - {network.home_pcscf: ordinary, number: "112", attempts: 1, outcome: connected}
  - {network.home_pcscf: all, number: "112", attempts: 2, outcome: failed}
  - {network.home_pcscf: all, network.plmn: 001-01, number: "112", attempts: 1, outcome: connected}
steps:
  - power_on
  - dial: $number
  - expect: {call: {attempts: $attempts, outcome: $outcome}}

name: A UE that has S1 mode is given its EPS algorithms, which are null with the null context
description: TS 24.501 5.4.2.2.
tags: [network]
system: 5gs
network.eps_algorithms: true
cases:
  - {ue.usim: present, algorithm: 2}
  - {ue.usim: none, algorithm: 0}
cells: {nr: {system: 5gs}, lte: {system: eps, area: 2}}
steps:
  - power_on
  - dial: "112"
  - expect: {message: SECURITY MODE COMMAND, eps_integrity: $algorithm, eps_ciphering: $algorithm, replayed_s1_ue_security_capabilities: f0f0}
  - expect: {call: {outcome: connected}, within: 1s}

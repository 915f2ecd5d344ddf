name: Where the extended list does not apply
description: GPRS has no such IE, and CS does not use it (TS 24.301 5.3.7). The network still routes the call.
tags: [calls]
network:
  extended_emergency_numbers: {"567": gas}
  psaps: {gas: gas-board}
cases:
  - {system: gprs, domain: ps}
  - {system: eps, rules: annex-c, network.cs: true, domain: cs}
steps:
  - power_on
  - settle
  - dial: "567"
  - expect: {call: {emergency: false, domain: $domain, psap: gas-board, outcome: connected}}

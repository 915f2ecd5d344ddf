name: The spare categories
description: TS 22.101 10.1; TS 24.008 10.5.4.33. CS carries them, and no URN does.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: {ecc_records: [41f1ff40]}}
network: {psaps: {sos: general, spare-2: poison}}
cases:
  - {network.cs: true, psap: poison}
  - {network.cs: false, psap: general}
steps:
  - power_on
  - dial: "141"
  - expect: {call: {urn: "urn:service:sos", psap: $psap, outcome: connected}}

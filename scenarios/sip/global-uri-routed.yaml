name: The global SIP URI reaches an answering point, whatever the UE makes of it
description: TS 22.101 10.4.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
network: {psaps: {sos: city}}
steps:
  - power_on
  - dial: "sip:sos@ims.example"
  - expect: {call: {emergency: false, psap: city, outcome: connected}}

name: The regulation wants an IMSI that the UE may no longer give
description: >
  A gap in the standard. Behaviour c of TS 23.401 4.3.12.1 admits an IMSI that fails authentication.
  But that failure, in the normal attach after power-on, makes the USIM invalid, and a UE with no
  valid IMSI gives its IMEI (TS 24.301 5.5.1.2.2), which behaviour c refuses.
tags: [races, gap]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
network: {regulation: imsi-required}
subscriber: {imsi: wrong-key}
steps:
  - power_on
  - expect: AUTHENTICATION REJECT
  - dial: "112"
  - expect: {attach: {type: emergency, identity: imei, result: rejected, cause: 5}}
  - expect: {call: {outcome: failed}}

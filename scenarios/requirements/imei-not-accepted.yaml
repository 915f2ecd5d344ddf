name: "After #5 the UE is in NO-IMSI, and tells the upper layers"
description: TS 24.008 4.7.3.1.4a; TS 24.301 5.5.1.2.5A; TS 24.501 5.5.1.2.6.
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: none}
network: {regulation: valid-imsi-limited}
steps:
  - power_on
  - dial: "112"
  - expect: {message: ATTACH REJECT, cause: 5}
  - expect: {state: DEREGISTERED.NO-IMSI, from_state: REGISTERED-INITIATED}
  - expect: {call: {outcome: failed}}

name: An IMSI is needed, but need not authenticate
description: TS 23.401 4.3.12.1, behaviour c
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
network: {regulation: imsi-required, plmn: 002-02}
subscriber: {imsi: wrong-key}
cases:
  - {ue.usim.forbidden_plmns: [002-02], identity: imsi, result: accepted, cause: null}
  - {ue.usim: none,                     identity: imei, result: rejected, cause: 5}
steps:
  - power_on
  - emergency_attach
  - expect: {attach: {type: emergency, identity: $identity, result: $result, cause: $cause}}

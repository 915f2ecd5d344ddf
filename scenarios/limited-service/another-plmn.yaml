name: Another PLMN is tried after a refused emergency attach
description: TS 24.301 5.5.1.2.5A
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
ue: {usim: none}
cells:
  a: {regulation: valid-imsi-limited, neighbours: [b]}
  b: {plmn: 002-02, node: 2}
cases:
  - {ue.try_other_plmn: true,  call: connected}
  - {ue.try_other_plmn: false, call: failed}
steps:
  - power_on
  - dial: "112"
  - expect: {attach: {type: emergency, result: rejected, cause: 5}}
  - expect: {call: {outcome: $call}}

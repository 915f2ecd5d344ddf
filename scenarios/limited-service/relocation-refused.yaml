name: The new node has a stricter regulation
description: It does not take a UE that is known only by its IMEI.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
ue: {usim: none}
cells:
  a: {}
  b: {area: 2, node: 2, regulation: valid-imsi-limited}
steps:
  - power_on
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - move_to: b
  - expect: {message: FORWARD RELOCATION RESPONSE, accepted: false}
  - expect: {message: TRACKING AREA UPDATE REJECT, cause: 9}
  - expect: {session: {emergency: true, open: false}}

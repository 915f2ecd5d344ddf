name: A UE that attached without authentication is not challenged in another system
description: Annex C item 5, TS 23.401 5.3.3.1.
tags: [procedures]
system: eps
ue: {usim: {forbidden_plmns: [001-01]}}
subscriber: {imsi: wrong-key}
matrix:
  target: [gprs, 5gs]
cells:
  a: {}
  b: {system: $target, area: 2}
steps:
  - power_on
  - emergency_attach
  - wait: 1min
  - move_to: b
  - expect_no: AUTHENTICATION REQUEST

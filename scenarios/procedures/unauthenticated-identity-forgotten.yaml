name: An identity given without authentication is forgotten at the detach
description: TS 24.008 4.1.3.2, TS 24.301 annex C, TS 24.501 annex C.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: {forbidden_plmns: [001-01]}}
subscriber: {imsi: wrong-key}
steps:
  - power_on
  - emergency_attach
  - settle
  - detach
  - expect: DETACH ACCEPT
  - wait: 1min
  - emergency_attach
  - expect: {message: ATTACH REQUEST, identity_type: imsi, ksi: 7}

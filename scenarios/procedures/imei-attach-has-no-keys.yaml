name: An emergency attach by IMEI names no key set
description: Annex C note 4, TS 24.008 4.7.3.1.1, TS 24.301 5.5.1.2.2, TS 24.501 5.5.1.2.2.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
ue: {imei_after_plmn_not_allowed: true, usim: {forbidden_plmns: [002-02]}}
cells:
  a: {}
  b: {plmn: 002-02, area: 2, node: 2}
steps:
  - power_on
  - wait: 1min
  - move_to: b
  - emergency_attach
  - expect: {message: ATTACH REQUEST, identity_type: imei, ksi: 7}

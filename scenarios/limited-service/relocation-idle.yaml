name: An idle UE is fetched by another node
description: >
  Annex C item 5: authentication and the location update are skipped, and the session survives.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2, node: 2}
ue: {usim: {forbidden_plmns: [001-01]}}
subscriber: {imsi: wrong-key}
cases:
  - {rules: annex-c, mark: limited_service}
  - {rules: rel-19,  mark: uimsi}
steps:
  - power_on
  - emergency_attach
  - wait: 1min
  - move_to: b
  - expect: {message: CONTEXT RESPONSE, identifier: imei, $mark: true}
  - expect: {message: TRACKING AREA UPDATE ACCEPT}
  - expect_no: [{message: UPDATE LOCATION REQUEST}, {session: {open: false}}]

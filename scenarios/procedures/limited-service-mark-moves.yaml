name: The mark of limited service moves with the context, also with no session
description: Annex C item 5.
tags: [procedures]
matrix:
  system: [gprs, 5gs]
ue: {usim: {forbidden_plmns: [001-01]}}
cells:
  a: {}
  b: {area: 2, node: 2}
steps:
  - power_on
  - emergency_attach
  - settle
  - close_emergency_session
  - wait: 1min
  - move_to: b
  - expect: {message: CONTEXT RESPONSE, limited_service: true}
  - expect_no: UPDATE LOCATION REQUEST

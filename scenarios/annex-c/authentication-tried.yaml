name: An emergency attach goes on after authentication fails
description: >
  The footnote of Annex C row 7. The handset is in a forbidden PLMN, so its first attach is the
  emergency one, and it still gives its IMSI.
tags: [annex-c]
matrix:
  system: [gprs, eps, 5gs]
  subscriber.imsi: [wrong-key, unknown]
ue:
  usim: {forbidden_plmns: [002-02]}
network:
  plmn: 002-02
cases:
  - {network.emergency_authentication: with-imsi, authentication: failed}
  - {network.emergency_authentication: skip,      authentication: skipped}
steps:
  - power_on
  - dial: "112"
  - expect:
      attach: {type: emergency, identity: imsi, authentication: $authentication,
               location_update: skipped, result: accepted, annex_c_row: 7}
  - expect: {call: {outcome: connected}}
  - expect_no: {message: AUTHENTICATION REJECT}

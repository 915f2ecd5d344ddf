name: The Annex C regulation matrix
description: >
  Three regulations, with a valid or invalid IMSI, location and service, on three systems. The
  handset first tries a normal attach, and later dials 112.
tags: [annex-c]
matrix:
  system: [gprs, eps, 5gs]

steps:
  - power_on
  - expect: {attach: $normal_attach}
  - dial: "112"
  - expect: $then
  - $session: {session: {emergency: true, apn: sos, qci: 5, arp: 1, pcscf: 192.0.2.112}}
  - expect: {call: {emergency: true, outcome: $call}}

# The steps of the annex's "Action" column.
variables:
  accepted:             {type: normal, authentication: succeeded, location_update: succeeded, result: accepted}
  authentication_fails: {type: normal, authentication: failed,    location_update: skipped,   result: rejected, emer: $emer, annex_c_row: $row}
  location_fails:       {type: normal, authentication: succeeded, location_update: failed,    result: rejected, emer: $emer, annex_c_row: $row}
  stays_attached: {message: PDN CONNECTIVITY REQUEST, request_type: emergency}
  does_not_try:   {decision: {question: emergency attach, answer: "no"}}
  with_imsi: {attach: {type: emergency, identity: imsi, authentication: succeeded, location_update: skipped, result: accepted, emer: Y, annex_c_row: $row}}
  with_imei: {attach: {type: emergency, identity: imei, authentication: skipped,   location_update: skipped, result: accepted, emer: Y, annex_c_row: $row}}

# The annex's rows. It has none for a subscriber with nothing invalid.
x-rows:
  - &valid {        normal_attach: $accepted,                      then: $stays_attached, session: expect,    call: connected}
  - &row_1 {row: 1, normal_attach: $authentication_fails, emer: N, then: $does_not_try,   session: expect_no, call: failed}
  - &row_2 {row: 2, normal_attach: $location_fails,       emer: N, then: $does_not_try,   session: expect_no, call: failed}
  - &row_3 {row: 3, normal_attach: $location_fails,       emer: N, then: $does_not_try,   session: expect_no, call: failed}
  - &row_4 {row: 4, normal_attach: $authentication_fails, emer: N, then: $does_not_try,   session: expect_no, call: failed}
  - &row_5 {row: 5, normal_attach: $location_fails,       emer: Y, then: $with_imsi,      session: expect,    call: connected}
  - &row_6 {row: 6, normal_attach: $location_fails,       emer: Y, then: $with_imsi,      session: expect,    call: connected}
  - &row_7 {row: 7, normal_attach: $authentication_fails, emer: Y, then: $with_imei,      session: expect,    call: connected}
  - &row_8 {row: 8, normal_attach: $location_fails,       emer: Y, then: $with_imsi,      session: expect,    call: connected}
  - &row_9 {row: 9, normal_attach: $location_fails,       emer: Y, then: $with_imsi,      session: expect,    call: connected}

cases:
  - {network.regulation: normal,             subscriber.imsi: valid,   subscriber.location: valid,   subscriber.service: valid,   <<: *valid}
  - {network.regulation: normal,             subscriber.imsi: unknown, subscriber.location: valid,   subscriber.service: valid,   <<: *row_1}
  - {network.regulation: normal,             subscriber.imsi: unknown, subscriber.location: valid,   subscriber.service: invalid, <<: *row_1}
  - {network.regulation: normal,             subscriber.imsi: unknown, subscriber.location: invalid, subscriber.service: valid,   <<: *row_1}
  - {network.regulation: normal,             subscriber.imsi: unknown, subscriber.location: invalid, subscriber.service: invalid, <<: *row_1}
  - {network.regulation: normal,             subscriber.imsi: valid,   subscriber.location: invalid, subscriber.service: valid,   <<: *row_2}
  - {network.regulation: normal,             subscriber.imsi: valid,   subscriber.location: invalid, subscriber.service: invalid, <<: *row_2}
  - {network.regulation: normal,             subscriber.imsi: valid,   subscriber.location: valid,   subscriber.service: invalid, <<: *row_3}

  - {network.regulation: valid-imsi-limited, subscriber.imsi: valid,   subscriber.location: valid,   subscriber.service: valid,   <<: *valid}
  - {network.regulation: valid-imsi-limited, subscriber.imsi: unknown, subscriber.location: valid,   subscriber.service: valid,   <<: *row_4}
  - {network.regulation: valid-imsi-limited, subscriber.imsi: unknown, subscriber.location: valid,   subscriber.service: invalid, <<: *row_4}
  - {network.regulation: valid-imsi-limited, subscriber.imsi: unknown, subscriber.location: invalid, subscriber.service: valid,   <<: *row_4}
  - {network.regulation: valid-imsi-limited, subscriber.imsi: unknown, subscriber.location: invalid, subscriber.service: invalid, <<: *row_4}
  - {network.regulation: valid-imsi-limited, subscriber.imsi: valid,   subscriber.location: invalid, subscriber.service: valid,   <<: *row_5}
  - {network.regulation: valid-imsi-limited, subscriber.imsi: valid,   subscriber.location: invalid, subscriber.service: invalid, <<: *row_5}
  - {network.regulation: valid-imsi-limited, subscriber.imsi: valid,   subscriber.location: valid,   subscriber.service: invalid, <<: *row_6}

  - {network.regulation: all-emcalls,        subscriber.imsi: valid,   subscriber.location: valid,   subscriber.service: valid,   <<: *valid}
  - {network.regulation: all-emcalls,        subscriber.imsi: unknown, subscriber.location: valid,   subscriber.service: valid,   <<: *row_7}
  - {network.regulation: all-emcalls,        subscriber.imsi: unknown, subscriber.location: valid,   subscriber.service: invalid, <<: *row_7}
  - {network.regulation: all-emcalls,        subscriber.imsi: unknown, subscriber.location: invalid, subscriber.service: valid,   <<: *row_7}
  - {network.regulation: all-emcalls,        subscriber.imsi: unknown, subscriber.location: invalid, subscriber.service: invalid, <<: *row_7}
  - {network.regulation: all-emcalls,        subscriber.imsi: valid,   subscriber.location: invalid, subscriber.service: valid,   <<: *row_8}
  - {network.regulation: all-emcalls,        subscriber.imsi: valid,   subscriber.location: invalid, subscriber.service: invalid, <<: *row_8}
  - {network.regulation: all-emcalls,        subscriber.imsi: valid,   subscriber.location: valid,   subscriber.service: invalid, <<: *row_9}

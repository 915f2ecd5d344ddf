name: A USIM with the wrong key calls 112
description: >
  Annex C rows 1, 4 and 7. The home network knows the IMSI but holds another key, so the challenge
  really fails.
tags: [annex-c]
matrix:
  system: [gprs, eps, 5gs]
subscriber:
  imsi: wrong-key
cases:
  - {network.regulation: normal,             row: 1, emer: N, attach: expect_no, call: failed}
  - {network.regulation: valid-imsi-limited, row: 4, emer: N, attach: expect_no, call: failed}
  - {network.regulation: all-emcalls,        row: 7, emer: Y, attach: expect,    call: connected}
steps:
  - power_on
  - expect: {message: AUTHENTICATION FAILURE, cause: 20}
  - expect: {message: AUTHENTICATION REJECT}
  - expect: {message: ATTACH REJECT, emer: $emer}
  - expect: {attach: {type: normal, authentication: failed, result: rejected, annex_c_row: $row}}
  - settle

  - dial: "112"
  - $attach: {attach: {type: emergency, identity: imei}}
  - expect: {call: {outcome: $call}}

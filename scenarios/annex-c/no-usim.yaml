name: A handset with no USIM calls 112
description: >
  Annex C note 4. It makes no normal attach and goes straight to an emergency attach with its IMEI,
  which only all-emcalls admits.
tags: [annex-c]
matrix:
  system: [gprs, eps, 5gs]
ue:
  usim: none
cases:
  - {network.regulation: normal,             row: 1, result: rejected, cause: 5,    emer: N, call: failed}
  - {network.regulation: valid-imsi-limited, row: 4, result: rejected, cause: 5,    emer: N, call: failed}
  - {network.regulation: all-emcalls,        row: 7, result: accepted, cause: null, emer: Y, call: connected}
steps:
  - power_on
  - expect: {state: DEREGISTERED.NO-IMSI}
  - expect_no: {message: ATTACH REQUEST}

  - dial: "112"
  - expect: {message: ATTACH REQUEST, attach_type: emergency, identity_type: imei}
  - expect:
      attach: {authentication: skipped, location_update: skipped, result: $result, cause: $cause,
               emer: $emer, annex_c_row: $row}
  - expect: {call: {outcome: $call}}

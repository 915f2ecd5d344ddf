name: A barred subscriber calls 112
description: Annex C row 6, message by message.
tags: [annex-c]
matrix:
  system: [gprs, eps, 5gs]
subscriber:
  service: invalid
network:
  regulation: valid-imsi-limited
steps:
  - power_on
  - expect: {message: ATTACH REQUEST, attach_type: normal}
  - expect: {message: AUTHENTICATION RESPONSE}
  - expect: {message: ATTACH REJECT, cause: 15, emer: Y}
  - expect: {state: DEREGISTERED.LIMITED-SERVICE}

  - dial: "112"
  - expect: {message: ATTACH REQUEST, attach_type: emergency, identity_type: imsi}
  - expect: {message: AUTHENTICATION RESPONSE}
  - expect: {message: ATTACH ACCEPT, emergency_support: true}
  - expect: {attach: {type: emergency, location_update: skipped, annex_c_row: 6}}
  - expect: {session: {emergency: true, apn: sos}}
  - expect: {call: {outcome: connected}}

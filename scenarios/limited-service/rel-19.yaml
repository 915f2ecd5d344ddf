name: The published rules
description: >
  The cell broadcasts whether a limited-service UE may try, and an authenticated emergency attach
  tries the location update (TS 23.401 4.3.12.1, 5.3.2.1).
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
variables:
  does_not_try: {decision: {question: emergency attach, answer: "no"}}
  refused:      {attach: {type: emergency, identity: imei, result: rejected, cause: 5}}
  with_imsi:    {attach: {type: emergency, authentication: succeeded, location_update: failed, result: accepted}}
  with_imei:    {attach: {type: emergency, authentication: skipped, location_update: skipped, result: accepted}}
cases:
  - {network.regulation: normal,             subscriber.location: invalid, then: $does_not_try}
  - {network.regulation: valid-imsi-limited, subscriber.location: invalid, then: $with_imsi}
  - {network.regulation: valid-imsi-limited, subscriber.imsi: unknown,     then: $refused}
  - {network.regulation: all-emcalls,        subscriber.service: invalid,  then: $with_imsi}
  - {network.regulation: all-emcalls,        subscriber.imsi: wrong-key,   then: $with_imei}
steps:
  - power_on
  - expect: {attach: {type: normal, result: rejected}}
  - expect_no: {message: ATTACH REJECT, emer: Y, for: 1s}
  - emergency_attach
  - expect: $then

name: What an emergency attach gave is erased at the detach, though it was authenticated
description: TS 24.008 4.1.3.2, TS 24.301 and 24.501 annex C.
tags: [handset]
rules: rel-19
matrix:
  system: [gprs, eps, 5gs]
subscriber: {service: invalid}
steps:
  - power_on
  - expect: ATTACH REJECT
  - emergency_attach
  - expect: {attach: {type: emergency, authentication: succeeded, result: accepted}}
  - settle
  - power_off
  - wait: 1s
  - power_on
  - expect: {message: ATTACH REQUEST, identity_type: imsi, ksi: 7, within: 1s}

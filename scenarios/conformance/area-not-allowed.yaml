name: An attach is rejected with cause 12
description: >
  The identities are erased; the UE stays out of that area, and attaches by IMSI in another. This
  is the part of an NB-IoT test that holds for any UE.
tags: [conformance, 36.523-1/22.5.14]
system: eps
rules: rel-19
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - settle
  - power_off
  - settle
  - reject: {message: ATTACH REQUEST, cause: 12}
  - power_on
  - expect: {attach: {identity: temporary, cause: 12}}
  - expect: {state: DEREGISTERED.LIMITED-SERVICE}
  - expect_no: {message: ATTACH REQUEST, for: 1h}
  - move_to: b
  - expect: {attach: {identity: imsi, result: accepted}}

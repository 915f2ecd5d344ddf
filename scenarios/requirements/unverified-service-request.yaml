name: A service request that fails the integrity check is served only with an emergency session
description: TS 24.301 4.4.4.3; TS 24.501 4.4.4.3. Octet 3 is part of the MAC.
matrix:
  system: [eps, 5gs]
ue: {emergency_attach_after_failure: false}
cases:
  - {first: open_session, then: {message: SERVICE REJECT, cause: 9}, never: INITIAL CONTEXT SETUP REQUEST}
  - {first: emergency_attach, then: {call: {outcome: connected, attempts: 1}}, never: SERVICE REJECT}
steps:
  - power_on
  - settle
  - $first
  - wait: 1min
  - corrupt: {message: SERVICE REQUEST, offset: 3, mask: 1}
  - dial: "112"
  - expect_no: $never
  - expect: $then

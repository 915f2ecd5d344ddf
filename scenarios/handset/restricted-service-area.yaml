name: Cause 28 leaves the UE emergency service until it has updated its registration
description: TS 24.501 5.6.1.5 and 5.3.5.2.
tags: [handset]
system: 5gs
cases:
  - then:
      - expect: {message: REGISTRATION REQUEST, registration_type: mobility, within: 11s}
      - expect: {state: REGISTERED.NORMAL-SERVICE}
  - then:
      - dial: "112"
      - expect: {message: SERVICE REQUEST, service_type: emergency, within: 1s}
      - expect: {call: {outcome: connected}}
steps:
  - power_on
  - wait: 1min
  - reject: {message: SERVICE REQUEST, cause: 28}
  - open_session
  - expect: {state: REGISTERED.NON-ALLOWED-SERVICE}
  - $then

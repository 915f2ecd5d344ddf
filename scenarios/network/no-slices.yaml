name: With no slice to give, only an emergency registration is accepted
description: TS 24.501 5.5.1.2.4 and 5.5.1.2.5.
tags: [network]
system: 5gs
network.slices: []
steps:
  - power_on
  - expect: {message: REGISTRATION REJECT, cause: 62}
  - settle
  - dial: "112"
  - expect: {message: REGISTRATION ACCEPT, emergency_registered: true, allowed_nssai: null}
  - expect: {call: {outcome: connected}}

name: An emergency registration has no slice parameters
description: TS 23.501 5.16.4.1; TS 24.501 5.5.1.2.4.
system: 5gs
cases:
  - {first: [], nssai: "!= 00"}
  - {first: [remove_usim], nssai: null}
steps:
  - $first
  - power_on
  - emergency_attach
  - expect: {message: REGISTRATION REQUEST, requested_nssai: null}
  - expect: {message: REGISTRATION ACCEPT, allowed_nssai: $nssai}
  - expect: {message: PDU SESSION ESTABLISHMENT REQUEST, s_nssai: null}

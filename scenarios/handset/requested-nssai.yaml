name: The UE asks for the slices that it was allowed
description: TS 24.501 4.6.2.2, 5.5.1.3.2 and 6.4.1.2.
tags: [handset]
system: 5gs
cells: {a: {}, b: {area: 2}}
steps:
  - alter: {message: REGISTRATION ACCEPT, set: {allowed_nssai: "04020000070101"}}
  - power_on
  - settle
  - open_session
  - expect: {message: PDU SESSION ESTABLISHMENT REQUEST, s_nssai: "02000007"}
  - wait: 1min
  - move_to: b
  - expect: {message: REGISTRATION REQUEST, requested_nssai: "04020000070101", within: 1s}

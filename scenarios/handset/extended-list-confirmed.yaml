name: A 5GS UE confirms an accept that brings the extended number list and no identity
description: TS 24.501 5.5.1.3.4.
tags: [handset]
system: 5gs
network: {extended_emergency_numbers: {"567": gas}}
steps:
  - power_on
  - expect: {message: REGISTRATION REQUEST, registration_type: periodic, within: 1h}
  - expect: {message: REGISTRATION ACCEPT, tmsi: null}
  - expect: {message: REGISTRATION COMPLETE, within: 1s}

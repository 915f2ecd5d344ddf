name: The UE asks for the slices that it was allowed
description: TS 24.501 4.6.2.2 and 5.5.1.3.2.
tags: [handset]
system: 5gs
cells: {a: {}, b: {area: 2}}
steps:
  - alter: {message: REGISTRATION ACCEPT, set: {allowed_nssai: "01010402000007"}}
  - power_on
  - wait: 1min
  - move_to: b
  - expect: {message: REGISTRATION REQUEST, requested_nssai: "01010402000007", within: 1s}

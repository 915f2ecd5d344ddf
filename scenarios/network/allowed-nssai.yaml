name: The allowed NSSAI is what was requested of the slices served, or else all of them
description: TS 24.501 5.5.1.2.4.
tags: [network]
system: 5gs
network.slices: [1, 2-00000a]
cases:
  - {requested: 040200000a 0103, allowed: 040200000a}
  - {requested: "0103", allowed: 0101040200000a}
steps:
  - alter: {message: SECURITY MODE COMPLETE, set: {requested_nssai: $requested}}
  - power_on
  - expect: {message: REGISTRATION ACCEPT, allowed_nssai: $allowed}

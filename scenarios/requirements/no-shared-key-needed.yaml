name: With no key in common, each side sets up a null context by itself
description: >
  TS 33.401 15.2.4; TS 33.501 10.2.2.3.1. No message carries a key, and the MAC of null integrity
  is all zeros (TS 33.401 B.0).
matrix:
  system: [eps, 5gs]
ue: {usim: none}
steps:
  - power_on
  - emergency_attach
  - expect: {message: SECURITY MODE COMMAND, integrity: 0, ksi: 0, security_header: 3, mac: "00000000", within: 11ms}
  - expect: {message: SECURITY MODE COMPLETE, security_header: 4, mac: "00000000"}
  - wait: 1min
  - dial: "112"
  - expect: SERVICE REQUEST
  - expect: {call: {outcome: connected}}

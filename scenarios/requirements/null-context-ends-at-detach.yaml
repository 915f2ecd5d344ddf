name: A null security context replaces the old one, lasts through idle mode and ends at the detach
description: TS 24.301 4.4.2.1; TS 24.501 4.4.2.1.1; TS 33.401 15.1.
matrix:
  system: [eps, 5gs]
network: {emergency_authentication: skip}
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - expect: {message: SECURITY MODE COMMAND, integrity: 2}
  - wait: 1min
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 15}
  - move_to: b
  - wait: 1min
  - alter: {message: ATTACH REQUEST, set: {mac: wrong}}
  - emergency_attach
  - expect: {message: SECURITY MODE COMMAND, integrity: 0, ciphering: 0}
  - expect: {session: {emergency: true, open: true}}
  - wait: 1min
  - detach
  - expect: {message: DETACH REQUEST, mac: "00000000"}
  - expect: DETACH ACCEPT
  - wait: 1min
  - emergency_attach
  - expect: {message: ATTACH REQUEST, ksi: 7, security_header: null}

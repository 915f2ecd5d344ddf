name: The emergency support indicator of the last accept decides the domain of the call
description: TS 24.008 4.7.3; TS 24.301 5.5.1.2.4, 5.5.3.2.4; TS 24.501 5.5.1.2.4, 9.11.3.5.
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
network: {cs: true}
cells: {a: {}, b: {area: 2}}
cases:
  - {cells.a.emergency_support: true,  cells.b.emergency_support: false, first: true,  last: false, domain: cs}
  - {cells.a.emergency_support: false, cells.b.emergency_support: true,  first: false, last: true,  domain: ps}
steps:
  - power_on
  - expect: {message: ATTACH ACCEPT, emergency_support: $first}
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, emergency_support: $last}
  - settle
  - dial: "112"
  - expect: {call: {domain: $domain, attempts: 1, outcome: connected}}

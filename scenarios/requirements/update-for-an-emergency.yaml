name: A UE that waits to update does so at once for an emergency, also under T3346
description: >
  TS 24.008 4.2.5.1, 4.7.5.1.5; TS 24.301 5.2.3.2.2, 5.2.3.2.5, 5.5.3.2.6; TS 24.501 5.2.3.2.7,
  5.3.9, 5.5.1.3.7, 5.6.1.7, 5.5.1.3.2. The cell offers no emergency attach, so the update is the
  only way.
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
network: {regulation: normal}
cells: {a: {}, b: {area: 2}}
cases:
  - {first: [reject: {message: TRACKING AREA UPDATE REQUEST, cause: 111}], state: REGISTERED.ATTEMPTING-TO-UPDATE}
  - {first: [reject: {message: TRACKING AREA UPDATE REQUEST, cause: 22}], state: REGISTERED.ATTEMPTING-TO-UPDATE}
  - {first: [set: {cells.b.access_barred: true}], state: REGISTERED.UPDATE-NEEDED}
steps:
  - power_on
  - wait: 1min
  - $first
  - move_to: b
  - wait: 1min
  - expect: {state: $state}
  - wait: 0
  - emergency_attach
  - expect: {message: TRACKING AREA UPDATE REQUEST, follow_on: true, within: 1ms}
  - expect: TRACKING AREA UPDATE ACCEPT
  - expect: {session: {emergency: true, open: true}}

name: An emergency attach that the current keys verify needs no subscriber store
description: TS 33.401 15.2.1.2. Annex C has the node try the challenge all the same.
tags: [network]
matrix:
  system: [eps, 5gs]
  network.regulation: [valid-imsi-limited, all-emcalls]
cells: {a: {}, b: {area: 2, allowed: false, area_cause: 15}}
cases:
  - {rules: rel-19, authentication: skipped}
  - {rules: annex-c, authentication: failed}
steps:
  - power_on
  - wait: 1min
  - move_to: b
  - expect: {state: REGISTERED.LIMITED-SERVICE}
  - wait: 20s
  - set: {subscriber.reachable: false}
  - emergency_attach
  - expect: {message: ATTACH REQUEST, attach_type: emergency, identity_type: temporary}
  - expect: {message: ATTACH ACCEPT, security_header: 2, mac: "!= 00000000"}
  - expect: {attach: {type: emergency, result: accepted, authentication: $authentication}}

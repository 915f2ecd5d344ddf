name: A UE that has keys protects its emergency attach with them
description: TS 33.401 15.2.1.2.
system: eps
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - wait: 1min
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 15}
  - move_to: b
  - wait: 1min
  - emergency_attach
  - expect: {message: ATTACH REQUEST, attach_type: emergency, ksi: 0, security_header: 1, mac: "!= 00000000"}

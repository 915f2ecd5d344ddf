name: An unauthenticated call stays unauthenticated after a handover to another system
description: TS 33.401 15.2.2.1; TS 33.501 10.2.2.1.
ue: {usim: none}
cells: {a: {}, b: {system: $target, area: 2}}
cases:
  - {system: eps, target: 5gs}
  - {system: 5gs, target: eps}
steps:
  - power_on
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - move_to: b
  - expect: {message: FORWARD RELOCATION REQUEST, identifier: imei, verified: false}
  - expect: {message: SECURITY MODE COMMAND, system: $target, integrity: 0}
  - expect: TRACKING AREA UPDATE ACCEPT
  - expect_no: [AUTHENTICATION REQUEST, {session: {emergency: true, open: false}}]

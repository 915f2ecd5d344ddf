name: An emergency registration goes ahead of the procedure that the AMF had under way
description: TS 24.501 5.4.3.6, 5.5.2.2.7, 5.5.2.3.5, 5.6.1.8.
system: 5gs
cells: {a: {}, b: {area: 2, access_barred: true}}
cases:
  - {lost: DETACH REQUEST, timer: T3422, start: [network_detach]}
  - {lost: AUTHENTICATION REQUEST, timer: T3460, start: [detach, settle, power_on]}
steps:
  - power_on
  - settle
  - drop: {message: $lost}
  - drop: UE CONTEXT RELEASE REQUEST
  - $start
  - expect: {message: $lost, fate: dropped}
  - move_to: b
  - emergency_attach
  - expect: {attach: {type: emergency, result: accepted}, within: 1s}
  - expect_no: [{timer: $timer, event: expired}, {session: {emergency: true, open: false}}]

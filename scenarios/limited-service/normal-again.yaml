name: After the call the UE detaches, to attach normally
description: TS 24.301 5.5.2.1 allows it.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
ue: {detach_after_emergency: true}
cells:
  a: {allowed: false}
  b: {area: 2}
steps:
  - power_on
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT}
  - hang_up
  - expect: {message: DETACH REQUEST, from: ue}
  - expect: {attach: {type: normal, result: accepted}}

name: An update that is never proven does not keep a silent UE from its implicit detach
description: TS 24.301 4.4.4.3 and 5.3.5, TS 24.501 4.4.4.3 and 5.3.7.
matrix:
  system: [eps, 5gs]
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - settle
  - move_to: none
  - expect: {timer: implicit-detach, event: started, duration: 4min, within: 1h}
  - wait: 235s
  - alter: {message: TRACKING AREA UPDATE REQUEST, set: {mac: wrong}}
  - drop: AUTHENTICATION REQUEST
  - move_to: b
  - expect: {state: DEREGISTERED, node: network, from_state: COMMON-PROCEDURE-INITIATED, event: detached or moved away, within: 6s}

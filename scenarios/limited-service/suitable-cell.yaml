name: A suitable cell is preferred to an acceptable one
description: >
  TS 23.122 3.5: after #15 the UE attaches normally in another area that it hears.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {allowed: false, area_cause: 15, neighbours: [b]}
  b: {area: 2}
steps:
  - power_on
  - expect: {attach: {result: rejected, cause: 15}}
  - expect: {state: DEREGISTERED.LIMITED-SERVICE}
  - expect: {state: DEREGISTERED.NORMAL-SERVICE}
  - expect: {attach: {type: normal, result: accepted}}

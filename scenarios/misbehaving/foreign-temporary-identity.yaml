name: "The UE sends back the identity that it was given, and a node that never gave it answers #9"
description: TS 24.008 4.7.5.1.4, TS 24.301 5.5.3.2.5, TS 24.501 5.5.1.3.5.
tags: [misbehaving]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2}
steps:
  - alter: {message: ATTACH ACCEPT, set: {tmsi: "12012345"}}
  - power_on
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE REQUEST, tmsi: "12012345"}
  - expect: {message: TRACKING AREA UPDATE REJECT, cause: 9, within: 11ms}

name: A request that gets no answer is repeated
description: TS 37.355 4.3.4. It has the sequence number that it had.
tags: [location]
matrix:
  system: [eps, 5gs]
  network.positioning: [control-plane, user-plane]
  lost:
    - LPP REQUEST CAPABILITIES
    - LPP PROVIDE CAPABILITIES
    - LPP REQUEST LOCATION INFORMATION
    - LPP PROVIDE LOCATION INFORMATION
ue: {position: [35.6586, 139.7454], pidf_lo: false}
steps:
  - power_on
  - settle
  - drop: $lost
  - dial: "112"
  - expect: {call: {outcome: connected, position: null}}
  - expect: {timer: lpp-answer, event: expired, within: 10s}
  - expect: {call: {position: "35.658600 139.745400"}}

name: A UE with no position says so
description: TS 37.355 5.3.3.
tags: [location]
matrix:
  system: [eps, 5gs]
  network.positioning: [control-plane, user-plane]
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: LPP PROVIDE LOCATION INFORMATION, lpp_cause: method-failure, position: null}
  - expect: {message: LCS SERVICE RESPONSE, failure: no-position}
  - expect: {call: {outcome: connected, position: null, position_source: null}}

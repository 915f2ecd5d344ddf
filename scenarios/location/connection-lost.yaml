name: A UE that has lost its connection is not located
description: The serving node does not page it for this.
tags: [location]
matrix:
  system: [eps, 5gs]
cases:
  - {held: PROVIDE LOCATION REQUEST, failure: not-connected}
  - {held: LOCATION REQUEST, failure: no-answer}
ue: {position: [35.6586, 139.7454], pidf_lo: false}
network: {positioning: control-plane}
steps:
  - power_on
  - settle
  - delay: {message: $held, by: 2s}
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - lose_radio_link
  - move_to: none
  - expect: {message: LCS SERVICE RESPONSE, failure: $failure, within: 20s}
  - expect_no: LPP REQUEST CAPABILITIES

name: The GMLC gives up on a core that does not answer
description: The timer location-answer.
tags: [location]
matrix:
  system: [eps, 5gs]
ue: {position: [35.6586, 139.7454]}
network: {positioning: control-plane}
steps:
  - power_on
  - settle
  - drop: PROVIDE LOCATION ANSWER
  - dial: "112"
  - expect: {call: {outcome: connected, position_source: pidf-lo}}
  - expect: {message: LCS SERVICE RESPONSE, failure: no-answer, within: 61s}
  - expect_no: {call: {position_source: control-plane}}

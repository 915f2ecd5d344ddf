name: The position in an INVITE is the call's until a server gives one
description: A call in CS has no position, and takes none from the call before it.
tags: [location]
matrix:
  system: [gprs, eps]
ue: {position: [48.858412, 2.294501]}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {position: "48.858412 2.294501", position_source: pidf-lo}}
  - expect_no: LCS SERVICE REQUEST
  - hang_up
  - settle
  - set: {network.positioning: user-plane, ue.position: [48.8606, 2.3376]}
  - dial: "112"
  - expect: {call: {position: "48.860600 2.337600", position_source: pidf-lo}}
  - expect: {call: {position: "48.860600 2.337600", position_source: user-plane}}
  - hang_up
  - settle
  - set: {network.cs: true}
  - dial: "112"
  - expect: {call: {domain: cs, outcome: connected, position: null}}
  - expect_no: LCS SERVICE REQUEST

name: A handover to another node is prepared, commanded and confirmed
description: >
  TS 23.060 6.9.2.2, TS 23.401 5.5.1.2.2, TS 23.502 4.9.1.3. A change in the broadcast meanwhile
  does not disturb it.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2, node: 2}
steps:
  - power_on
  - settle
  - dial: "112"
  - settle
  - move_to: b
  - expect: {message: FORWARD RELOCATION RESPONSE, accepted: true}
  - set: {network.cs: true}
  - expect: HANDOVER COMMAND
  - expect: {message: HANDOVER NOTIFY, to: mme2}
  - expect: FORWARD RELOCATION COMPLETE

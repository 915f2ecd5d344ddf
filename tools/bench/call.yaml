name: Every UE has its longest INVITE in flight at one instant
description: It has two sessions and an IMS registration, and a second node has held its context.
ue: {position: [48.8584, 2.2945]}
cells:
  a: {}
  b: {node: 2, area: 2}
steps:
  - power_on
  - settle
  - move_to: b
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected, ims_registered: true}}
  - wait: 10s
  - hang_up

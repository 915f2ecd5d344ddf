name: A caller who changes cell is located again
description: Also by another serving node.
tags: [location]
matrix:
  system: [eps, 5gs]
  network.positioning: [control-plane, user-plane]
ue: {position: [52.52, 13.405], pidf_lo: false}
cells:
  a: {id: 7}
  b: {id: 9}
cases:
  - {cells.b.node: 1}
  - {cells.b.node: 2, cells.b.area: 2}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {position: "52.520000 13.405000"}}
  - set: {ue.position: [52.53, 13.41]}
  - move_to: b
  - expect: {message: LOCATION UPDATE, cell_id: 9}
  - expect: {call: {position: "52.530000 13.410000"}, within: 20s}

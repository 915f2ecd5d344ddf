name: The answering point follows the caller
description: The position goes into the INVITE, and Location Reporting follows a cell change.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
ue:
  position: [-33.8568, 151.2153]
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
  - expect: {message: INVITE, position: "-33.856800 151.215300"}
  - expect: {message: INITIAL ADDRESS, cell_id: 7, position: "-33.856800 151.215300"}
  - expect: {call: {outcome: connected}}
  - move_to: b
  - expect: {message: LOCATION REPORT, cell_id: 9}
  - expect: {message: LOCATION UPDATE, to: psap, cell_id: 9}
  - settle
  - hang_up
  - expect: {message: 200 OK, method: BYE}

name: The cell of an earlier call does not route the next
description: TS 23.167 7.6. The report from the new cell is lost.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {psaps: {sos: county}}
  b: {psaps: {sos: city}}
steps:
  - power_on
  - dial: "112"
  - expect: {call: {psap: county}}
  - hang_up
  - wait: 1min
  - drop: {message: LOCATION REPORT, count: all}
  - move_to: b
  - dial: "112"
  - expect: {call: {psap: city, outcome: connected}}

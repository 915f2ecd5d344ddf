name: A cell that bars even emergencies fails the attempt at once
description: TS 24.501 4.5.4.1. The UE tries another cell if it hears one.
tags: [handset]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2, plmn: 001-02}
  c: {neighbours: [b]}
cases:
  - {cell: a, outcome: failed}
  - {cell: c, outcome: connected}
steps:
  - power_on
  - wait: 1min
  - move_to: $cell
  - set: {cells.a.emergency_barred: true, cells.c.emergency_barred: true}
  - dial: "112"
  - expect: {decision: {question: access, answer: barred}}
  - expect: {call: {outcome: $outcome}, within: 2s}

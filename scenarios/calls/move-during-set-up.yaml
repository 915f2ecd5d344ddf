name: The session accept is lost, and the UE moves to another node
description: The new node answers the repeated request, with the P-CSCF address.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cells:
  a: {}
  b: {area: 2, node: 2, psaps: {sos: city}}
steps:
  - power_on
  - settle
  - drop: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST
  - dial: "112"
  - wait: 1s
  - move_to: b
  - expect: {call: {psap: city, attempts: 1, outcome: connected}}

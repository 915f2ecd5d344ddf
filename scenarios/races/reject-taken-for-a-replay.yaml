name: A UE is not held to the indicator of a reject that it had to discard
description: >
  Two nodes hold one security context and use the same NAS COUNT, so the second reject is a replay
  (TS 24.301 4.4.3.2).
tags: [races]
network: {regulation: normal}
cells:
  a: {}
  b: {area: 2, node: 2, system: gprs}
  c: {area: 3, node: 3, plmn: 002-02, neighbours: [a]}
steps:
  - power_on
  - dial: "112"
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 25, count: 2}
  - settle
  - move_to: b
  - move_to: c
  - settle
  - expect: {decision: {node: ue, answer: discarded}}
  - dial: "112"
  - expect: {message: ATTACH REQUEST, attach_type: emergency}

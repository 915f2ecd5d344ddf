name: A relocation that is never acknowledged leaves no session behind
description: TS 23.401 5.3.3.1. Until the acknowledgement, the sessions are the old node's.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2, node: 2}
cases:
  - {trouble: [drop: CONTEXT RESPONSE, move_to: b]} # the UE attaches anew at the new node
  - {trouble: [move_to: b, move_to: none]}          # the old node's timers run out
steps:
  - power_on
  - settle
  - open_session
  - wait: 1min
  - $trouble
  - expect: {session: {open: false}, within: 2h}

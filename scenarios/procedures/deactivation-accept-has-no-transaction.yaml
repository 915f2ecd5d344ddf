name: The accept of a bearer's deactivation bears no procedure transaction identity
description: TS 24.301 6.3.2 and 6.4.4.3.
tags: [procedures]
system: eps
steps:
  - power_on
  - settle
  - emergency_attach
  - settle
  - close_emergency_session
  - expect: {message: DEACTIVATE EPS BEARER CONTEXT ACCEPT, transaction: 0}

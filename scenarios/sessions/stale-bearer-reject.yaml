name: The refusal of an activation that has since been sent anew does not end the session
description: TS 24.301 6.5.1.6 a and 7.3.1 g.
tags: [sessions]
system: eps
steps:
  - power_on
  - settle
  - drop: ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT
  - emergency_attach
  - expect: ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT
  - inject: {to: network, hex: 6209c32f, protected: true}
  - expect: {session: {emergency: true, address: 10.0.0.2, open: true}, within: 9s}

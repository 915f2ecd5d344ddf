name: A bearer that the UE refuses is deleted, and T3485 stopped
description: TS 24.301 6.4.1.4.
tags: [misbehaving]
system: eps
steps:
  - power_on
  - settle
  - drop: ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT
  - emergency_attach
  - expect: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT, session_id: 6}
  - inject: {to: network, hex: 6200c31f, protected: true}
  - expect: {message: DELETE SESSION REQUEST, emergency: true, within: 1s}
  - expect: {timer: T3485, event: stopped, within: 1s}

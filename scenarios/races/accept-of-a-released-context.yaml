name: A late accept belongs to a PDP context that has been released
description: >
  The new context has another TI (TS 24.007 11.2.3.1.3), so the UE refuses the old accept
  (TS 24.008 8.3.2 b) and does not call from an address that it no longer has.
tags: [races]
system: gprs
timers: {inactivity: 1min}
steps:
  - power_on
  - settle
  - delay: {message: ACTIVATE PDP CONTEXT ACCEPT, by: 31s}
  - emergency_attach
  - wait: 30500ms
  - close_emergency_session
  - expect: DEACTIVATE PDP CONTEXT ACCEPT
  - delay: {message: ACTIVATE PDP CONTEXT REQUEST, by: 2s}
  - dial: "112"
  - expect: {message: SM STATUS, from: ue, cause: 81}
  - expect: {session: {emergency: true, address: 10.0.0.2}}
  - expect: {call: {outcome: connected, attempts: 1}}

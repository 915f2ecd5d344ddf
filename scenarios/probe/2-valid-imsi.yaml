name: An emergency attach with the subscriber's IMSI, and then an ordinary session
tags: [probe, valid-imsi]
rules: rel-19
monitors: {ue: false, admission: false}
timers: {T3410: 3s, T3417: 3s, T3418: 3s, T3482: 2s}
ue: {count: 1, limited_service: true, quirks: [ignore-emer, ordinary-session-when-emergency-attached]}
steps:
  - power_on
  - emergency_attach
  - settle
  - open_session
  - settle
  - power_off

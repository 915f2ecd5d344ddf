name: An emergency attach with no USIM
tags: [probe]
rules: rel-19
monitors: {ue: false, admission: false}
timers: {T3410: 3s, T3417: 3s, T3418: 3s, T3482: 2s}
ue: {count: 1, usim: none, quirks: [ignore-emer]}
steps:
  - power_on
  - emergency_attach
  - settle
  - power_off

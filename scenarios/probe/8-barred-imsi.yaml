name: An emergency attach of the barred subscriber
tags: [probe-barred, barred-imsi]
rules: rel-19
monitors: {ue: false, admission: false}
timers: {T3410: 3s, T3417: 3s, T3418: 3s, T3482: 2s}
ue: {count: 1, limited_service: true, quirks: [ignore-emer]}
steps:
  - power_on
  - emergency_attach
  - settle
  - power_off

name: A normal attach of the barred subscriber
tags: [probe-barred, barred-imsi]
rules: rel-19
monitors: {ue: false, admission: false}
timers: {T3410: 3s, T3417: 3s, T3418: 3s, T3482: 2s}
ue: {count: 1}
steps:
  - power_on
  - settle
  - power_off

name: A valid subscriber asks for an emergency session, and then for a second
tags: [probe, valid-imsi]
rules: rel-19
monitors: {ue: false, admission: false}
timers: {T3410: 3s, T3417: 3s, T3418: 3s, T3482: 2s}
ue: {count: 1, emergency_attach_after_failure: false, quirks: [second-emergency-session]}
steps:
  - power_on
  - settle
  - emergency_attach
  - settle
  - emergency_attach
  - settle
  - power_off

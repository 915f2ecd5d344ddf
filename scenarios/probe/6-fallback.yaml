name: A valid subscriber asks for emergency services fallback
tags: [probe-5gs]
rules: rel-19
system: 5gs
monitors: {ue: false, admission: false}
timers: {T3410: 3s, T3417: 3s, T3418: 3s, T3482: 2s}
ue: {count: 1, emergency_attach_after_failure: false}
steps:
  - power_on
  - settle
  - emergency_fallback
  - settle
  - power_off

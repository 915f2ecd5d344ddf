name: Under null integrity a NAS COUNT that starts again is no replay
description: TS 33.401 15.2.2.1; TS 33.501 10.2.2.1.
matrix:
  system: [eps, 5gs]
ue: {usim: none}
timers: {inactivity: 1min}
steps:
  - power_on
  - emergency_attach
  - settle
  - alter: {message: DETACH REQUEST, set: {sequence_number: 0}}
  - alter: {message: DETACH ACCEPT, set: {sequence_number: 0}}
  - detach
  - expect: {message: DETACH ACCEPT, sequence_number: 0, within: 1s}
  - expect: {state: DEREGISTERED, event: detach ended, within: 1s}

name: A session accept answers a request that the UE has given up
description: >
  The UE has asked again under the same session identity, and the network replaces the first session.
  Only the PTI keeps the UE from taking that one's address (TS 24.501 7.3.1).
tags: [races]
system: 5gs
ue: {usim: none, emergency_attach_after_failure: false}
timers: {inactivity: 1min}
matrix:
  second: [[], [drop: UL NAS TRANSPORT]]
steps:
  - delay: {message: UL NAS TRANSPORT, by: 16s}
  - power_on
  - dial: "112"
  - expect: {call: {outcome: failed}}
  - set: {ue.emergency_attach_after_failure: true}
  - wait: 15ms
  - $second
  - dial: "112"
  - expect: {message: 5GSM STATUS, cause: 47}
  - expect: {session: {address: 10.0.0.1, open: false}}
  - expect: {call: {outcome: connected}}

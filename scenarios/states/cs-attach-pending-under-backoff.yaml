name: A UE whose CS attach is pending waits out T3346 in another area, and resumes in its own
description: TS 24.008 4.2.5.1.7 and 4.7.5.1.5, TS 24.301 5.2.3.2.7 and 5.5.3.2.6.
matrix:
  system: [gprs, eps]
ue: {combined: true}
cells: {a: {}, b: {area: 2}}
steps:
  - alter: {message: ATTACH ACCEPT, set: {cause: 22}}
  - power_on
  - wait: 1min
  - reject: {message: SERVICE REQUEST, cause: 22}
  - open_session
  - expect: {timer: T3346, event: started}
  - wait: 1min
  - move_to: b
  - expect: {state: REGISTERED.ATTEMPTING-TO-UPDATE, from_state: REGISTERED.ATTEMPTING-TO-UPDATE-MM, within: 1ms}
  - move_to: a
  - expect: {state: REGISTERED.ATTEMPTING-TO-UPDATE-MM, from_state: REGISTERED.ATTEMPTING-TO-UPDATE, within: 1ms}

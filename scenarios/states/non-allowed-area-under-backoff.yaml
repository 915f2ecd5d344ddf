name: A UE from a non-allowed area waits out T3346 in another area, and is restricted again on its return
description: TS 24.501 5.3.5.2 and 5.5.1.3.7 a.
system: 5gs
ue: {emergency_attach_after_failure: false}
cells: {a: {}, b: {area: 2}}
steps:
  - alter: {message: REGISTRATION ACCEPT, set: {service_area_list: "8000f110000001"}}
  - power_on
  - wait: 1min
  - reject: {message: SERVICE REQUEST, cause: 22}
  - emergency_attach
  - expect: {timer: T3346, event: started}
  - wait: 1min
  - move_to: b
  - expect: {state: REGISTERED.ATTEMPTING-TO-UPDATE, from_state: REGISTERED.NON-ALLOWED-SERVICE, within: 1ms}
  - move_to: a
  - expect: {state: REGISTERED.NON-ALLOWED-SERVICE, from_state: REGISTERED.ATTEMPTING-TO-UPDATE, within: 1ms}

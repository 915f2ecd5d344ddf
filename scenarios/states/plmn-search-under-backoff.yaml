name: "A UE that finds another area after #13 does not update there while T3346 runs"
description: TS 24.301 5.5.3.2.6 l, TS 24.501 5.5.1.3.7 a.
matrix:
  system: [eps, 5gs]
ue: {search_after_roaming_reject: true, emergency_attach_after_failure: false}
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - wait: 1min
  - reject: {message: SERVICE REQUEST, cause: 22}
  - open_session
  - wait: 1min
  - reject: {message: SERVICE REQUEST, cause: 13}
  - emergency_attach
  - wait: 1s
  - move_to: b
  - expect: {state: REGISTERED.ATTEMPTING-TO-UPDATE, from_state: REGISTERED.PLMN-SEARCH, within: 1s}
  - expect_no: TRACKING AREA UPDATE REQUEST

name: "A registered UE that searches for a PLMN after #13 takes the substate that the next event gives it"
description: TS 24.301 5.2.3.2.4 and 5.5.3.2.5, TS 24.501 5.2.3.2.5 and 5.5.1.3.5.
matrix:
  system: [eps, 5gs]
ue: {search_after_roaming_reject: true}
cells: {a: {}, b: {area: 2}, c: {area: 3}, barred: {area: 4, access_barred: true}}
cases:
  - {step: power_off, to: "NULL"}
  - {step: {move_to: none}, to: REGISTERED.NO-CELL-AVAILABLE}
  - {step: {move_to: barred}, to: REGISTERED.UPDATE-NEEDED}
  - {step: {move_to: c}, to: REGISTERED.NORMAL-SERVICE}
steps:
  - power_on
  - wait: 1min
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 13}
  - move_to: b
  - wait: 1s
  - $step
  - expect: {state: $to, from_state: REGISTERED.PLMN-SEARCH, within: 1s}

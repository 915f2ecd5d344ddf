name: A UE attaches normally for an emergency on a suitable cell, and by the emergency attach in limited service
description: TS 23.401 4.3.12.1; TS 23.501 5.16.4.1.
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: {forbidden_plmns: [002-02]}}
cells: {a: {}, b: {area: 2, plmn: 002-02}}
cases:
  - {cell: a, type: normal}
  - {cell: b, type: emergency}
steps:
  - power_on
  - settle
  - detach
  - wait: 1min
  - move_to: $cell
  - emergency_attach
  - expect: {message: ATTACH REQUEST, attach_type: $type, within: 1ms}
  - expect: {session: {emergency: true, open: true}}

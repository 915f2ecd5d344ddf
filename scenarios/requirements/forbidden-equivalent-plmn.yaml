name: A forbidden PLMN stays among the equivalent PLMNs only in an emergency
description: >
  TS 24.008 4.7.3.1.3, 4.7.5.1.3; TS 24.301 5.5.1.2.4, 5.5.3.2.4; TS 24.501 5.5.1.2.4, 5.5.1.3.4.
  The UE updates in a PLMN that it holds equivalent, and has limited service in one that is
  forbidden.
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: {forbidden_plmns: [001-02]}}
cells:
  a: {}
  b: {area: 2, equivalent_plmns: [001-02]}
  c: {area: 3, plmn: 001-02, equivalent_plmns: [001-01]}
cases:
  - {first: [emergency_attach], update: expect}
  - {first: [], update: expect_no}
steps:
  - power_on
  - settle
  - $first
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, equivalent_plmns: 001-02}
  - wait: 1min
  - move_to: c
  - $update: TRACKING AREA UPDATE REQUEST

name: A UE in limited service attaches for an emergency only where the cell broadcasts support
description: TS 24.008 4.7.3; TS 24.301 5.5.1.1; TS 24.501 5.5.1.1.
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
ue: {usim: none}
cases:
  - {network.emergency_support: true,  request: expect}
  - {network.emergency_support: false, request: expect_no}
steps:
  - power_on
  - emergency_attach
  - $request: {message: ATTACH REQUEST, attach_type: emergency}

name: A UE with an emergency session asks for no second one
description: TS 23.401 4.3.12.9; TS 24.008 6.1.3.1; TS 24.301 6.5.1.1; TS 24.501 6.4.1.2.
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - settle
  - emergency_attach
  - expect: {session: {emergency: true, open: true}}
  - settle
  - emergency_attach
  - expect_no: PDN CONNECTIVITY REQUEST

name: An emergency-attached UE asks for no ordinary session
description: TS 24.008 6.1.3.1; TS 24.301 6.5.1.1; TS 24.501 6.4.1.2.
matrix:
  system: [gprs, eps, 5gs]
subscriber: {location: invalid}
steps:
  - power_on
  - settle
  - emergency_attach
  - expect: {session: {emergency: true, open: true}}
  - settle
  - open_session
  - expect_no: PDN CONNECTIVITY REQUEST

name: Each emergency session gets its own location report
description: TS 23.167 7.6.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - expect: LOCATION REPORT
  - settle
  - close_emergency_session
  - settle
  - emergency_attach
  - expect: LOCATION REPORT

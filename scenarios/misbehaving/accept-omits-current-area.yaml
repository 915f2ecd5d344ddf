name: An accept that leaves out the UE's own area does not start updates without end
description: TS 24.301 5.5.1.2.4 and TS 24.501 5.5.1.2.4 have the list hold the current area.
tags: [misbehaving]
matrix:
  system: [eps, 5gs]
steps:
  - alter: {message: ATTACH ACCEPT, set: {areas: 001-01-9}}
  - power_on
  - expect: ATTACH COMPLETE
  - expect_no: TRACKING AREA UPDATE REQUEST

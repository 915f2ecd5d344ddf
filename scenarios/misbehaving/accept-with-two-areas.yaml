name: The UE does not update inside the list of areas that it was given
description: TS 24.301 5.5.3.2.2 a, TS 24.501 5.5.1.3.2 a.
tags: [misbehaving]
matrix:
  system: [eps, 5gs]
cells:
  a: {}
  b: {area: 2}
steps:
  - alter: {message: ATTACH ACCEPT, set: {areas: "001-01-1,001-01-2"}}
  - power_on
  - wait: 1min
  - move_to: b
  - expect_no: TRACKING AREA UPDATE REQUEST

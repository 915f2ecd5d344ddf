name: A GPRS request names the key set and routing area that the network gave
description: TS 24.008 4.7.7.4 and 9.4.14.
tags: [misbehaving]
system: gprs
cells:
  a: {area: 7}
  b: {area: 2}
steps:
  - alter: {message: AUTHENTICATION REQUEST, set: {ksi: 3}}
  - power_on
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE REQUEST, ksi: 3, old_area: 001-01-7-1}

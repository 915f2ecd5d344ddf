name: A P-TMSI that an accept leaves alone goes with the new routing area
description: TS 24.008 4.7.5.1.3.
tags: [misbehaving]
system: gprs
cells:
  a: {}
  b: {area: 2}
  c: {area: 3}
steps:
  - power_on
  - wait: 1min
  - alter: {message: TRACKING AREA UPDATE ACCEPT, set: {allocated_p_tmsi: null}}
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT}
  - move_to: c
  - expect: {message: TRACKING AREA UPDATE REQUEST, old_area: 001-01-2-1}

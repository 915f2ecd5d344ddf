name: A GUTI mapped from a P-TMSI has the NRI as its MME code, and the RAC in its M-TMSI
description: TS 23.003 2.8.2.2.2.
tags: [misbehaving]
system: gprs
cells:
  a: {area: 7}
  b: {system: eps, area: 2}
steps:
  - alter: {message: ATTACH ACCEPT, set: {tmsi: c1ab2345}}
  - power_on
  - open_session
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE REQUEST, guti: 001-01-0007-ab-c1012345}

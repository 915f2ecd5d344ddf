name: Removing a USIM that is not there does not end an emergency attach
description: TS 24.008 4.7.4.1, TS 24.301 5.5.2.1, TS 24.501 5.5.2.1.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: none}
steps:
  - power_on
  - emergency_attach
  - settle
  - remove_usim
  - expect_no: DETACH REQUEST

name: The UE refuses null integrity in a normal attach, and takes it in an emergency one
description: TS 24.301 5.4.3.3; TS 24.501 5.4.2.3.
matrix:
  system: [eps, 5gs]
steps:
  - alter: {message: SECURITY MODE COMMAND, set: {integrity: 0, ciphering: 0, ksi: 0}}
  - power_on
  - expect: {message: SECURITY MODE REJECT}
  - settle
  - remove_usim
  - emergency_attach
  - expect: {message: SECURITY MODE COMMAND, integrity: 0}
  - expect: SECURITY MODE COMPLETE

name: A UE that is switched off during its emergency attach detaches with its IMEI
description: TS 24.301 5.5.2.2.1.
system: eps
ue: {usim: none}
steps:
  - drop: SECURITY MODE COMMAND
  - power_on
  - emergency_attach
  - wait: 1s
  - power_off
  - expect: {message: DETACH REQUEST, switch_off: true, identity_type: imei}

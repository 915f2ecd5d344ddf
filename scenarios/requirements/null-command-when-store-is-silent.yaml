name: The AMF commands the null algorithms when the subscriber is unknown or no vector comes
description: TS 33.501 10.2.2.2.
system: 5gs
ue: {usim: {forbidden_plmns: [001-01]}}
cases:
  - {subscriber.imsi: unknown}
  - {subscriber.reachable: false}
steps:
  - power_on
  - emergency_attach
  - expect: {message: SECURITY MODE COMMAND, integrity: 0, ciphering: 0}
  - expect: {attach: {type: emergency, result: accepted}}

name: A SECURITY MODE COMMAND with the null algorithms ends the UE's doubt after a challenge that it refused
description: TS 24.301 5.4.2.7, 5.4.3.2; TS 24.501 5.4.1.3.7, 5.4.2.2; TS 33.501 10.2.2.2.
matrix:
  system: [eps, 5gs]
ue: {usim: {forbidden_plmns: [001-01]}}
subscriber: {imsi: wrong-key}
steps:
  - power_on
  - emergency_attach
  - expect: {message: AUTHENTICATION FAILURE, cause: 20}
  - expect: {timer: T3418, event: started}
  - expect: {message: SECURITY MODE COMMAND, integrity: 0, ciphering: 0, ksi: 0}
  - expect: {timer: T3418, event: stopped, within: 20ms}
  - expect: SECURITY MODE COMPLETE
  - expect: {attach: {type: emergency, result: accepted}}

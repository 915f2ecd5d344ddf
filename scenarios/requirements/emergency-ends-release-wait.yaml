name: An emergency stops T3440 and does not wait for the release
description: TS 24.008 4.7.1.9; TS 24.301 5.3.1.2.1; TS 24.501 5.3.1.3.
matrix:
  system: [gprs, eps, 5gs]
steps:
  - drop: RRC CONNECTION RELEASE
  - reject: {message: ATTACH REQUEST, cause: 12}
  - power_on
  - expect: {timer: T3440, event: started}
  - wait: 1s
  - emergency_attach
  - expect: {timer: T3440, event: stopped, within: 1ms}
  - expect: {message: ATTACH REQUEST, attach_type: emergency, within: 1ms}
  - expect: {attach: {type: emergency, result: accepted}}

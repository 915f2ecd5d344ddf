name: Five failed emergency attaches do not fill the attempt counter
description: TS 24.008 4.7.3.1.5; TS 24.301 5.5.1.2.6; TS 24.501 5.5.1.2.7.
matrix:
  system: [gprs, eps, 5gs]
network: {access_barred: true}
variables:
  refused: [emergency_attach, expect: {attach: {type: emergency, result: rejected}}, settle]
steps:
  - reject: {message: ATTACH REQUEST, cause: 17, count: all}
  - power_on
  - $refused
  - $refused
  - $refused
  - $refused
  - $refused
  - wait: 1min
  - set: {network.access_barred: false}
  - expect_no: {timer: T3402, event: started, for: 12s}
  - expect: {timer: T3411, event: started, within: 20s}

name: The SGSN accepts an IMEI without any security procedure, and gives it a P-TMSI
description: TS 24.008 4.1.1.1.1a, 4.7.3.1.3.
system: gprs
ue: {usim: none}
steps:
  - power_on
  - emergency_attach
  - expect_no: {message: AUTHENTICATION REQUEST, for: 5ms}
  - expect: {message: ATTACH ACCEPT, identity_type: temporary, within: 10ms}
  - expect: ATTACH COMPLETE
  - expect: {attach: {identity: imei, authentication: skipped, result: accepted}}

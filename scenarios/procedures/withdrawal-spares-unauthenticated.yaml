name: Subscriber data does not apply to a UE that could not prove its IMSI
description: TS 23.401 4.3.12.1 and 5.3.2.1.
tags: [procedures]
matrix:
  system: [gprs, 5gs]
steps:
  - power_on
  - settle
  - detach
  - settle
  - set: {subscriber.imsi: wrong-key}
  - power_off
  - reject: {message: ATTACH REQUEST, cause: 12, protected: false}
  - power_on
  - settle
  - emergency_attach
  - expect: {attach: {type: emergency, authentication: failed, result: accepted}}
  - settle
  - close_emergency_session
  - settle
  - set: {subscriber.service: invalid}
  - expect_no: DETACH REQUEST

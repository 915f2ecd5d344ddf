name: "The UE discards an unprotected reject with #25"
description: TS 24.008 4.1.1.1.1 and 4.7.3.1.4, TS 24.301 4.4.4.2 and 5.5.1.2.5.
tags: [misbehaving]
matrix:
  system: [gprs, eps]
steps:
  - reject: {message: ATTACH REQUEST, cause: 25, protected: false}
  - power_on
  - expect: {message: ATTACH REJECT, cause: 25}
  - expect_no: {state: DEREGISTERED.LIMITED-SERVICE}
  - expect: {attach: {result: accepted}}

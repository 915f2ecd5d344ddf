name: No normal attach follows a failed emergency attach while T3346 runs
description: TS 24.008 4.7.3.1.5, TS 24.301 5.5.1.2.6 m, TS 24.501 5.5.1.2.7
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - reject: {message: ATTACH REQUEST, cause: 22}
  - power_on
  - settle

  - drop: {message: ATTACH REQUEST, count: all}
  - emergency_attach
  - expect: {message: ATTACH REQUEST, attach_type: emergency}
  - expect_no: {message: ATTACH REQUEST, attach_type: normal, for: 10min}

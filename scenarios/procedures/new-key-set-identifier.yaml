name: Each challenge bears another key set identifier than the UE holds
description: TS 24.008 4.7.7.2, TS 24.301 5.4.2.2, TS 24.501 5.4.1.3.2.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
network: {always_authenticate: true}
cells:
  a: {}
  b: {area: 2}
steps:
  - power_on
  - expect: {message: AUTHENTICATION REQUEST, ksi: 0}
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE REQUEST, ksi: 0}
  - expect: {message: AUTHENTICATION REQUEST, ksi: "!= 0"}
  - expect: TRACKING AREA UPDATE ACCEPT

name: No location is registered for an area that is closed to everybody
description: TS 23.401 5.3.2.1, TS 24.301 5.5.1.2.5.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {allowed: false}
steps:
  - power_on
  - expect: {attach: {result: rejected, cause: 12, location_update: skipped}}

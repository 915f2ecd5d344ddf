name: An EPS request names the last visited registered TAI
description: TS 24.301 8.2.4.4 and 8.2.29.8. Cause 12 erases it (5.5.3.2.5).
tags: [limited-service]
cells: {a: {}, b: {area: 2}, c: {area: 3, allowed: false}}
steps:
  - power_on
  - expect: {message: ATTACH REQUEST, old_area: null}
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE REQUEST, old_area: 001-01-1}
  - wait: 1min
  - power_off
  - power_on
  - expect: {message: ATTACH REQUEST, old_area: 001-01-2}
  - wait: 1min
  - move_to: c
  - expect: {message: TRACKING AREA UPDATE REJECT, cause: 12}
  - emergency_attach
  - expect: {message: ATTACH REQUEST, old_area: null}

name: "After #10 the UE waits for the release, or for T3440, before it attaches again"
description: TS 24.301 5.3.1.2.1, TS 24.501 5.3.1.3.
tags: [procedures]
matrix:
  system: [eps, 5gs]
cells:
  a: {}
  b: {area: 2}
steps:
  - power_on
  - wait: 1min
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 10}
  - drop: RRC CONNECTION RELEASE
  - move_to: b
  - expect: {timer: T3440, event: started, duration: 10s}
  - expect_no: {message: ATTACH REQUEST, for: 9s}
  - expect: {message: ATTACH REQUEST, within: 2s}

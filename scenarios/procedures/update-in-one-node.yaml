name: An update inside one node involves no subscriber store, and its connection is released
description: TS 23.060 6.9.1.2.1, TS 23.401 5.3.3.2, TS 24.301 5.3.1.2.1 b, TS 24.501 5.3.1.3 b.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2}
steps:
  - power_on
  - wait: 1min
  - move_to: b
  - expect_no: [{message: UPDATE LOCATION REQUEST, for: 15ms}]
  - expect: {timer: T3440, event: started, duration: 10s}
  - expect: {message: RRC CONNECTION RELEASE, within: 1s}

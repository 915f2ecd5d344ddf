name: The old temporary identity stays valid until the new one is confirmed
description: TS 24.008 4.7.5.1.6 a, TS 24.301 5.5.3.2.7 a, TS 24.501 5.5.1.3.8 a.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2}
steps:
  - power_on
  - wait: 1min
  - drop: TRACKING AREA UPDATE ACCEPT
  - move_to: b
  - expect: TRACKING AREA UPDATE REQUEST
  - expect: TRACKING AREA UPDATE ACCEPT
  - lose_radio_link
  - expect: {timer: T3450, event: stopped, within: 1s}
  - expect_no: {message: TRACKING AREA UPDATE REJECT, for: 5s}
  - expect: {message: TRACKING AREA UPDATE COMPLETE, within: 15s}

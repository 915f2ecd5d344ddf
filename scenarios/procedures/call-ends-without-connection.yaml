name: A call whose connection cannot be restored is over
description: >
  TS 24.008 4.7.13.5 c, TS 24.301 5.6.1.6 c, TS 24.501 5.6.1.7 a. The next call can then be made.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - settle
  - dial: "112"
  - settle
  - drop: SERVICE REQUEST
  - lose_radio_link
  - wait: 1min
  - dial: "112"
  - expect: {call: {outcome: connected}}

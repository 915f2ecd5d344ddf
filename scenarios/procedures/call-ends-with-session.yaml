name: A call whose session the network ends is over
description: >
  TS 24.008 6.1.3.4.2, TS 24.301 6.4.4.3, TS 24.501 6.3.3.3. The next call can then be made.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - open_session
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - settle
  - network_close_emergency_session
  - wait: 1min
  - dial: "112"
  - expect: {call: {outcome: connected}}

name: The UE keeps its SUCI under T3519, until it is switched off
description: TS 24.501 5.5.1.2.2 and table 10.2.1.
tags: [procedures]
system: 5gs
steps:
  - drop: ATTACH REQUEST
  - power_on
  - expect: {timer: T3519, event: started, duration: 60s}
  - power_off
  - expect: {timer: T3519, event: stopped, within: 1s}

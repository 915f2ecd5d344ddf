name: A late challenge and a lost release bar the cell to a valid subscriber
description: >
  A gap in the standard. The first challenge comes after the attach is over, and is stale. The SGSN
  ignores the failure that the UE reports, and only its release would stop T3320. When that timer
  expires the UE bars the cell (TS 24.008 4.7.7.6), to emergency calls too. In EPS and 5GS the late
  challenge is discarded, since it has no integrity protection.
tags: [races, gap]
cases:
  - {system: gprs, call: failed}
  - {system: eps,  call: connected}
  - {system: 5gs,  call: connected}
steps:
  - delay: {message: AUTHENTICATION REQUEST, by: 15s}
  - drop: RRC CONNECTION RELEASE
  - power_on
  - wait: 31s
  - dial: "112"
  - expect: {call: {outcome: $call}}

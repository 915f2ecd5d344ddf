name: The node ends the sessions that its reject takes from the UE
description: TS 24.008 4.7.5.1.4, TS 24.301 5.5.3.2.5, TS 24.501 5.5.1.3.5.
tags: [procedures]
cells:
  a: {}
  b: {area: 2}
cases:
  - {system: gprs, cause: 15}
  - {system: eps,  cause: 15}
  - {system: 5gs,  cause: 15}
  - {system: 5gs,  cause: 73}
steps:
  - power_on
  - settle
  - emergency_attach
  - wait: 1min
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: $cause}
  - move_to: b
  - expect: {message: DELETE SESSION REQUEST, emergency: true, within: 1s}

name: Between GPRS and 5GS the UE attaches anew, with its IMSI
description: TS 23.501 5.17.2.4.
tags: [procedures]
cases:
  - {system: gprs, target: 5gs}
  - {system: 5gs, target: gprs}
cells:
  a: {}
  b: {system: $target, area: 2}
steps:
  - power_on
  - wait: 1min
  - move_to: b
  - expect: {message: ATTACH REQUEST, system: $target, identity_type: imsi, within: 1ms}

name: The node keeps a half-attached UE for ever
description: >
  The UE vanishes in mid-attach. The fault does not show on the wire: it is found at the end of
  the run, when all timers have run out.
tags: [quirks]
cases:
  - {system: gprs, node: sgsn}
  - {system: eps,  node: mme}
  - {system: 5gs,  node: amf}
network: {quirks: [keep-context-after-abort]}
steps:
  - power_on
  - expect: {message: AUTHENTICATION REQUEST}
  - move_to: none
  - expect: {attach: {result: aborted}}
  - expect: {violation: {rule: context-left-behind, node: $node}}

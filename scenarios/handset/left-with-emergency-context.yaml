name: A GPRS UE that an update leaves with the emergency context alone is emergency-attached
description: TS 24.008 4.7.5.1.3 and 4.7.2.2.
tags: [handset]
system: gprs
cells: {a: {}, b: {area: 2, allowed: false}}
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - wait: 1min
  - move_to: b
  - expect: ROUTING AREA UPDATE ACCEPT
  - settle
  - open_session
  - expect: {decision: {question: ordinary session, reason: the UE is attached for emergency services only}}

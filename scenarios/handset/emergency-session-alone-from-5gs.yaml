name: A UE that brings only its emergency session from 5GS is emergency-attached in EPS
description: TS 24.301 5.5.3.2.4.
tags: [handset]
cells: {nr: {system: 5gs}, lte: {system: eps, area: 2}}
steps:
  - power_on
  - settle
  - emergency_attach
  - wait: 1min
  - move_to: lte
  - expect: {message: TRACKING AREA UPDATE ACCEPT, system: eps}
  - settle
  - open_session
  - expect: {decision: {question: ordinary session, reason: the UE is attached for emergency services only}}

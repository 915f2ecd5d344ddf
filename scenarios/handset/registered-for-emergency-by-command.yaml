name: A configuration update can leave the UE registered for emergency services only
description: TS 24.501 5.4.4.3.
tags: [handset]
system: 5gs
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - settle
  - inject: {to: ue, hex: "7e0054 440121", protected: true}
  - expect: {state: PDU SESSION INACTIVE, within: 1s}
  - open_session
  - expect: {decision: {question: ordinary session, reason: the UE is attached for emergency services only}}

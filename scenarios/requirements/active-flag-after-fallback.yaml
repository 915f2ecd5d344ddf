name: The update that follows emergency services fallback has the active flag
description: TS 24.301 5.5.3.2.2.
system: 5gs
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - open_session
  - wait: 1min
  - dial: "112"
  - expect: {message: SERVICE REQUEST, service_type: emergency-fallback}
  - expect: {message: TRACKING AREA UPDATE REQUEST, system: eps, follow_on: true}

name: A UE that leaves 5GS with no PDU session attaches in EPS
description: TS 24.501 5.1.4.2.
tags: [handset]
system: 5gs
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: SERVICE REQUEST, service_type: emergency-fallback}
  - expect_no: {message: TRACKING AREA UPDATE REQUEST, for: 5s}

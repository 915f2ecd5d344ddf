name: A UE that goes to E-UTRA by itself offers no N1 mode there
description: TS 24.501 5.6.1.5 and 4.9.2, TS 24.301 5.5.1.2.2.
tags: [handset]
cases:
  - {fault: [], capability: f000f000}
  - {fault: [reject: {message: SERVICE REQUEST, cause: 10}], capability: null}
system: 5gs
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - wait: 1min
  - $fault
  - dial: "112"
  - expect: {message: ATTACH REQUEST, system: eps, ue_status: "00", ue_additional_security_capability: $capability}

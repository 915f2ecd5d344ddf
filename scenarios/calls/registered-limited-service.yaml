name: A call from REGISTERED.LIMITED-SERVICE or PLMN-SEARCH
description: TS 24.229 B.2.2.6, L.2.2.6.1 and U.2.2.6.1. Under annex-c only EPS registers.
tags: [calls]
cells:
  a: {}
  b: {area: 2}
cases:
  - {rules: annex-c, system: gprs, cause: 15, registered: false}
  - {rules: annex-c, system: eps, cause: 15, registered: true}
  - {rules: annex-c, system: eps, cause: 13, registered: true}
  - {rules: annex-c, system: 5gs, cause: 15, registered: false}
  - {rules: annex-c, system: 5gs, cause: 13, registered: false}
  - {rules: annex-c, system: gprs, ue.search_after_roaming_reject: true, cause: 13, registered: false}
  - {rules: annex-c, system: eps, ue.search_after_roaming_reject: true, cause: 13, registered: true}
  - {rules: annex-c, system: 5gs, ue.search_after_roaming_reject: true, cause: 13, registered: false}
  - {rules: rel-19, system: gprs, cause: 15, registered: true}
  - {rules: rel-19, system: eps, cause: 15, registered: true}
  - {rules: rel-19, system: 5gs, cause: 15, registered: true}
steps:
  - power_on
  - settle
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: $cause}
  - move_to: b
  - settle
  - dial: "112"
  - expect: {call: {ims_registered: $registered, outcome: connected}}

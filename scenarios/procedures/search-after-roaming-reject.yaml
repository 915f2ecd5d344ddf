name: "After #13 the UE may search for a PLMN before it settles for limited service"
description: TS 24.008 4.7.3.1.4, TS 24.301 and 24.501 5.5.1.2.5.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
ue: {search_after_roaming_reject: true}
steps:
  - reject: {message: ATTACH REQUEST, cause: 13}
  - power_on
  - expect: ATTACH REJECT
  - expect: {state: DEREGISTERED.PLMN-SEARCH}
  - expect_no: {state: DEREGISTERED.LIMITED-SERVICE, for: 4s}
  - expect: {state: DEREGISTERED.LIMITED-SERVICE}

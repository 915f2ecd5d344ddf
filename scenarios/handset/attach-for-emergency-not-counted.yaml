name: A failed normal attach that was made for an emergency is not counted
description: TS 24.008 4.7.3.1.5, TS 24.301 5.5.1.2.6, TS 24.501 5.5.1.2.7.
tags: [handset]
matrix:
  system: [gprs, eps, 5gs]
ue: {emergency_attach_after_failure: false}
steps:
  - power_on
  - settle
  - detach
  - settle
  - reject: {message: ATTACH REQUEST, cause: 17}
  - dial: "112"
  - expect: {message: ATTACH REJECT, cause: 17}
  - expect: {decision: {question: retry, reason: an attach for an emergency is not counted}, within: 1s}

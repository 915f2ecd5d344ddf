name: A combined attach that is accepted for packet service only is tried again as its cause says
description: TS 24.008 4.7.3.2.3.2, TS 24.301 5.5.1.3.4.3.
tags: [handset]
ue: {combined: true}
network: {cs: true}
variables:
  never: [expect_no: {message: TRACKING AREA UPDATE REQUEST, for: 20min}]
  soon:
    - expect: {timer: T3411, event: started}
    - expect: {state: REGISTERED.ATTEMPTING-TO-UPDATE-MM}
    - expect: {message: TRACKING AREA UPDATE REQUEST, update_type: combined-with-imsi-attach, time_ms: "> 10s", within: 16s}
    - expect: {state: REGISTERED.NORMAL-SERVICE}
  later:
    - expect: {timer: T3402, event: started}
    - expect_no: {message: TRACKING AREA UPDATE REQUEST, for: 11min}
    - expect: {message: TRACKING AREA UPDATE REQUEST, update_type: combined-with-imsi-attach, within: 2min}
cases:
  - {system: eps, cause: 2, then: $never}
  - {system: gprs, cause: 2, then: $never}
  - {system: eps, cause: 18, then: $never}
  - {system: gprs, cause: 18, then: $soon}
  - {system: eps, cause: 16, then: $soon}
  - {system: gprs, cause: 17, then: $soon}
  - {system: eps, cause: 22, then: $later}
  - {system: gprs, cause: 22, then: $later}
steps:
  - alter: {message: ATTACH ACCEPT, set: {attach_result: packet-only, cause: $cause}}
  - power_on
  - expect: {decision: {question: CS domain, answer: not attached}}
  - $then

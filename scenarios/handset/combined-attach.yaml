name: A combined UE attaches, updates and detaches for both domains
description: TS 24.008 4.7.3.2, 4.7.4.1 and 4.7.5.2; TS 24.301 5.5.1.3, 5.5.2.2 and 5.5.3.3.
tags: [handset]
matrix:
  system: [gprs, eps]
ue: {combined: true}
network: {cs: true}
cells: {a: {}, b: {area: 2}}
cases:
  - then: [move_to: b, expect: {message: TRACKING AREA UPDATE REQUEST, update_type: combined}]
  - then:
      - expect: {message: TRACKING AREA UPDATE REQUEST, update_type: periodic, within: 1h}
      - expect_no: TRACKING AREA UPDATE REQUEST
  - then: [detach, expect: {message: DETACH REQUEST, detach_type: combined}]
  - then: [power_off, expect: {message: DETACH REQUEST, detach_type: combined}]
  - then:
      - detach_from_cs
      - expect: {state: IMSI-DETACH-INITIATED}
      - expect: {message: DETACH REQUEST, detach_type: imsi}
      - expect: {state: REGISTERED.NORMAL-SERVICE, within: 1s}
      - wait: 1min
      - move_to: b
      - expect: {message: TRACKING AREA UPDATE REQUEST, update_type: normal}
  - then:
      - network_detach: {cs_only: true}
      - expect: {message: TRACKING AREA UPDATE REQUEST, update_type: combined-with-imsi-attach}
      - expect: {decision: {question: CS domain, answer: attached}}
steps:
  - power_on
  - expect: {message: ATTACH REQUEST, attach_type: combined}
  - expect: {decision: {question: CS domain, answer: attached}}
  - wait: 1min
  - $then

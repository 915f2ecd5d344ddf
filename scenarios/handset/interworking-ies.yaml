name: A request under a mapped identity says where the UE comes from
description: TS 24.301 5.5.1.2.2 and 5.5.3.2.2, TS 24.501 5.5.1.2.2, 5.5.1.3.2 and 8.2.6.16.
tags: [handset]
cells:
  lte: {system: eps}
  nr: {system: 5gs, area: 2}
cases:
  - then:
      - power_off
      - move_to: nr
      - power_on
      - expect: {message: REGISTRATION REQUEST, system: 5gs, ue_status: "00", eps_nas_message_container: "!= null"}
  - then:
      - move_to: nr
      - expect: {message: REGISTRATION REQUEST, system: 5gs, ue_status: "01", eps_nas_message_container: "!= null", additional_guti: null}
      - wait: 1min
      - move_to: lte
      - expect: {message: TRACKING AREA UPDATE REQUEST, system: eps, ue_status: "02", additional_guti: "!= null", ue_additional_security_capability: f000f000}
  - then:
      - dial: "112"
      - expect: {call: {outcome: connected}}
      - wait: 1s
      - move_to: nr
      - expect: {message: REGISTRATION REQUEST, system: 5gs, ue_status: "01", eps_nas_message_container: null}
steps:
  - power_on
  - expect: {message: ATTACH REQUEST, ue_status: null, data_centric: false}
  - wait: 1min
  - $then

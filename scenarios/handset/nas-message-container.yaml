name: A UE that has keys puts its other IEs in the NAS message container
description: TS 24.501 4.4.6, 5.5.1.3.2 and 5.6.1.2.1. The sessions have the identities 5 and 6.
tags: [handset]
system: 5gs
cells: {a: {}, b: {area: 2}}
cases:
  - then: [open_session, expect: {message: SERVICE REQUEST, active_sessions: "5", uplink_data: "5"}]
  - then: [close_session, expect: {message: SERVICE REQUEST, active_sessions: "5", uplink_data: null}]
  - then: [move_to: b, expect: {message: REGISTRATION REQUEST, s1_mode: true, old_area: "!= null"}]
  - then: [expect: {message: REGISTRATION REQUEST, registration_type: periodic, s1_mode: null, active_sessions: "5", within: 1h}]
  - then:
      - dial: "112"
      - expect: {call: {outcome: connected}}
      - wait: 1s
      - lose_radio_link
      - expect: {message: SERVICE REQUEST, service_type: emergency, uplink_data: "6"}
      - wait: 1s
      - lose_radio_link
      - move_to: b
      - expect: {message: REGISTRATION REQUEST, uplink_data: "6"}
steps:
  - power_on
  - open_session
  - wait: 1min
  - $then

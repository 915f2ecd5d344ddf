name: A requested registration waits for the end of the connection and of the emergency
description: TS 24.501 5.4.4.3.
tags: [handset]
system: 5gs
cases:
  - {before: [], then: []}
  - before: [emergency_attach, settle]
    then: [expect_no: REGISTRATION REQUEST, close_emergency_session]
steps:
  - power_on
  - open_session
  - settle
  - $before
  - inject: {to: ue, hex: "7e0054 d2", protected: true}
  - $then
  - expect: {timer: T3540, event: started, within: 1s}
  - expect: {state: CM-IDLE, within: 11s}
  - expect: {message: REGISTRATION REQUEST, registration_type: mobility, within: 1s}
  - expect_no: REGISTRATION REQUEST

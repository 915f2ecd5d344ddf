name: A service area list holds until a command replaces it or an accept has none
description: TS 24.501 5.3.5.2 and 5.4.4.3.
tags: [handset]
system: 5gs
cells: {a: {}, b: {area: 2}}
cases:
  - {lift: [inject: {to: ue, hex: "7e0054 27046000f110", protected: true}]}
  - {lift: [move_to: b]}
steps:
  - power_on
  - open_session
  - settle
  - inject: {to: ue, hex: "7e0054 27078000f110000001", protected: true}
  - expect: {state: REGISTERED.NON-ALLOWED-SERVICE, within: 1s}
  - close_session
  - inject: {to: ue, hex: "7e0054 540a0100f110000003000001", protected: true}
  - expect_no: [{state: REGISTERED.NORMAL-SERVICE}, PDU SESSION RELEASE REQUEST, {for: 2s}]
  - $lift
  - expect: {state: REGISTERED.NORMAL-SERVICE, within: 1s}
  - expect: {message: PDU SESSION RELEASE REQUEST, within: 15s}

name: A PDU session whose release is rejected stays active
description: TS 24.501 6.4.3.4.
system: 5gs
steps:
  - power_on
  - open_session
  - settle
  - drop: PDU SESSION RELEASE REQUEST
  - close_session
  - wait: 1s
  - inject: {to: ue, hex: 7e0068 01 0005 2e0502d223 1205, protected: true}
  - expect: {state: PDU SESSION ACTIVE, event: release rejected, within: 1s}
  - expect_no: PDU SESSION RELEASE REQUEST

name: "Of two sessions, the one that the gateway does not answer gets #38"
description: TS 24.008 6.1.3.1.3, TS 24.501 6.4.1.4.1.
tags: [procedures]
matrix:
  system: [gprs, 5gs]
steps:
  - power_on
  - settle
  - drop: CREATE SESSION RESPONSE
  - open_session
  - emergency_attach
  - expect: {session: {emergency: true}}
  - expect: {message: PDN CONNECTIVITY REJECT, cause: 38, within: 4s}
  - expect_no: {session: {open: false}}

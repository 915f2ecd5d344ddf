name: Cause 39 makes the UE ask for the session again
description: TS 24.008 6.1.3.4.2, TS 24.301 6.4.4.3, TS 24.501 6.3.3.3.
tags: [sessions]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - settle
  - open_session: {apn: ims}
  - emergency_attach
  - settle
  - network_close_emergency_session: {cause: 39}
  - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency}
  - expect: {session: {emergency: true, open: true}}
  - network_close_session: {apn: ims, cause: 39}
  - expect: {message: PDN CONNECTIVITY REQUEST, apn: ims}
  - settle
  - network_close_emergency_session
  - expect_no: {message: PDN CONNECTIVITY REQUEST, for: 20s}

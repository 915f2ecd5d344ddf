name: Each APN has a session of its own, which ends alone
description: TS 24.008 6.1.3.1.5, TS 24.301 6.5.1.6, TS 24.501 6.4.1.7.
tags: [sessions]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - settle
  - open_session
  - settle
  - open_session: {apn: ims}
  - expect: {message: PDN CONNECTIVITY REQUEST, apn: ims}
  - expect: {session: {apn: ims, address: 10.0.0.2, open: true}}
  - open_session: {apn: mms}
  - expect: {session: {apn: mms, address: 10.0.0.3}}
  - emergency_attach
  - expect: {session: {emergency: true}}
  - open_session: {apn: Internet}
  - expect_no: [{session: {open: false}}, {message: PDN CONNECTIVITY REQUEST}]
  - close_session: {apn: ims}
  - expect: {session: {apn: ims, open: false}}
  - settle
  - network_close_session: {apn: mms}
  - expect: {session: {apn: mms, open: false}}
  - expect_no: {session: {open: false}, for: 5s}

name: The default APN, asked for by name, does not replace the default session
description: TS 24.008 6.1.3.1.5, TS 24.301 6.5.1.6.
tags: [sessions]
cases:
  - {system: gprs, cause: 31}
  - {system: eps, cause: 55}
steps:
  - power_on
  - settle
  - open_session
  - settle
  - alter: {message: PDN CONNECTIVITY REQUEST, set: {apn: INTERNET.mnc001.mcc001.gprs}}
  - open_session: {apn: ims}
  - expect: {message: PDN CONNECTIVITY REJECT, session_cause: $cause}
  - expect_no: {session: {open: false}, for: 5s}

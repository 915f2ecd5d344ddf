name: An unknown APN, or the emergency one, is refused and not asked for again
description: TS 24.008 6.1.3.1.3.3, TS 24.301 6.5.1.4.3, TS 24.501 6.4.1.4.3, TS 23.401 4.3.12.9.
tags: [sessions]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {apn: mms, cause: 27}
  - {apn: sos, cause: 33}
network: {other_apns: [ims]}
steps:
  - power_on
  - settle
  - open_session: {apn: $apn}
  - expect: {message: PDN CONNECTIVITY REJECT, session_cause: $cause}
  - expect: {timer: session-retry, event: started, duration: 12min}
  - open_session: {apn: $apn}
  - expect_no: {message: PDN CONNECTIVITY REQUEST, for: 1s}
  - open_session: {apn: ims}
  - expect: {session: {apn: ims}}

name: A release for congestion brings T3396
description: TS 24.008 6.1.3.4.2, TS 24.301 6.4.4.3, TS 24.501 6.3.3.3.
tags: [sessions]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - settle
  - open_session: {apn: ims}
  - settle
  - network_close_session: {apn: ims, cause: 26, backoff: 5min}
  - expect: {timer: T3396, event: started, duration: 5min}
  - open_session: {apn: ims}
  - expect_no: {message: PDN CONNECTIVITY REQUEST, for: 5s}

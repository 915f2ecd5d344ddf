name: A deactivated T3396 holds until the switch-off, and one that runs outlasts it
description: TS 24.008 6.1.3.1.3.2, TS 24.301 6.5.1.4.2, TS 24.501 6.4.1.4.2.
tags: [sessions]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {cause: 26, value: deactivated, then: [expect: {session: {apn: ims}}]}
  - {cause: 31, value: 10h, then: [expect: {session: {apn: ims}}]}
  - {cause: 26, value: 10h, then: [expect_no: {session: {apn: ims}, for: 5s}]}
steps:
  - power_on
  - settle
  - reject: {message: PDN CONNECTIVITY REQUEST, cause: $cause}
  - alter: {message: PDN CONNECTIVITY REJECT, set: {backoff_ms: $value}}
  - open_session: {apn: ims}
  - expect: PDN CONNECTIVITY REJECT
  - wait: 1h
  - open_session: {apn: ims}
  - expect_no: {message: PDN CONNECTIVITY REQUEST, for: 5s}
  - power_off
  - settle
  - power_on
  - settle
  - open_session: {apn: ims}
  - $then

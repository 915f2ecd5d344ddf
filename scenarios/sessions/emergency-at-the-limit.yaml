name: An emergency request that is refused at the limit is made again after a release
description: TS 24.301 6.5.1.4A, TS 24.501 6.4.1.5.
tags: [sessions]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - settle
  - open_session
  - open_session: {apn: ims}
  - settle
  - reject: {message: PDN CONNECTIVITY REQUEST, cause: 65}
  - emergency_attach
  - expect: {message: PDN CONNECTIVITY REJECT, session_cause: 65}
  - expect: {session: {apn: ims, open: false}, within: 1s}
  - expect: {session: {emergency: true}, within: 1s}

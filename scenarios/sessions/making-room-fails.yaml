name: An emergency request does not wait long for a release that gets no answer
description: TS 24.301 6.5.1.4A, TS 24.501 6.4.1.5.
tags: [sessions]
matrix:
  system: [eps, 5gs]
cases:
  - {fault: [drop: {message: PDN DISCONNECT REQUEST, count: all}]}
  - {fault: [reject: {message: PDN DISCONNECT REQUEST, cause: 31}]}
ue: {max_sessions: 2}
steps:
  - power_on
  - settle
  - open_session
  - open_session: {apn: ims}
  - settle
  - $fault
  - emergency_attach
  - expect: {session: {emergency: true}, within: 17s}

name: At its limit the UE asks for no ordinary session, and releases one for an emergency
description: TS 24.008 6.1.3.1, TS 24.301 6.5.1.4A, TS 24.501 6.4.1.5.
tags: [sessions]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {own: 2, allowed: 3, refusal: []}
  - {own: 4, allowed: 2, refusal: [open_session: {apn: mms}, expect: {decision: session, answer: rejected}, settle]}
ue: {max_sessions: $own}
network: {max_sessions: $allowed}
steps:
  - power_on
  - settle
  - open_session
  - open_session: {apn: ims}
  - settle
  - $refusal
  - open_session: {apn: mms}
  - expect_no: {message: PDN CONNECTIVITY REQUEST, for: 1s}
  - emergency_attach
  - expect: {session: {apn: ims, open: false}}
  - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency}
  - expect: {session: {emergency: true}}

name: An emergency-attached UE has one session and no other
description: TS 24.008 6.1.3.1, TS 24.301 6.5.1.1, TS 24.501 6.4.1.1
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
subscriber: {location: invalid}
steps:
  - power_on
  - emergency_attach
  - expect: {session: {emergency: true}}
  - emergency_attach
  - open_session
  - expect: {decision: {question: ordinary session, answer: failed}}
  - expect_no: {session: {}}

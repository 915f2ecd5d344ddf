name: A subscription is withdrawn during the call
description: >
  TS 24.301 5.5.2.1: only the ordinary session goes.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {network.regulation: all-emcalls, closed: expect_no}
  - {network.regulation: normal,      closed: expect}
steps:
  - power_on
  - open_session
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - set: {subscriber.service: invalid}
  - expect: {session: {emergency: false, open: false}}
  - $closed: {session: {emergency: true, open: false}}

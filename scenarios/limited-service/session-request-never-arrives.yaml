name: A session request is sent five times
description: >
  TS 24.008 6.1.3.1.5, TS 24.501 6.4.1.6. Its timer outlasts the connection, which the network
  releases after 10 s of silence.
tags: [limited-service]
cases:
  - {system: gprs, fifth: ">= 150s"}
  - {system: 5gs,  fifth: ">= 80s"}
variables:
  lost:
    - expect: {message: PDN CONNECTIVITY REQUEST, fate: dropped}
    - expect: {timer: T3482, event: expired}
steps:
  - power_on
  - settle
  - drop: {message: PDN CONNECTIVITY REQUEST, count: all}
  - open_session
  - $lost
  - $lost
  - $lost
  - $lost
  - expect: {message: PDN CONNECTIVITY REQUEST, fate: dropped}
  - expect: {timer: T3482, event: expired, time_ms: $fifth}
  - expect_no: {message: PDN CONNECTIVITY REQUEST, for: 5min}

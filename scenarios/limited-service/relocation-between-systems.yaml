name: The emergency session moves between systems
description: TS 23.401 5.5.2 and 5.3.3; TS 23.502 4.11.1
tags: [limited-service]
matrix:
  rules: [annex-c, rel-19]
  subscriber.imsi: [valid, unknown]
  start: [emergency_attach, dial: "112"]
cells:
  a: {}
  b: {system: $to, area: 2}
cases:
  - {system: eps,  to: 5gs}
  - {system: 5gs,  to: eps}
  - {system: eps,  to: gprs}
  - {system: gprs, to: eps}
steps:
  - power_on
  - $start
  - expect: {session: {emergency: true}}
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, system: $to}
  - expect: {message: TRACKING AREA UPDATE COMPLETE}
  - expect_no: {session: {emergency: true, open: false}}

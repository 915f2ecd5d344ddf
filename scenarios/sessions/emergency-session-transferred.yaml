name: Where the context does not follow, the UE brings its emergency session along
description: TS 24.301 6.5.1.2, TS 24.501 4.8.2.3 and 6.1.4.2.
tags: [sessions]
rules: rel-19
cases:
  - {first: 5gs, second: eps}
  - {first: eps, second: 5gs}
ue: {transfer_emergency_session: true}
cells:
  a: {system: $first}
  b: {system: $second, area: 2}
steps:
  - power_on
  - settle
  - open_session
  - settle
  - emergency_attach
  - expect: {session: {emergency: true, address: 10.0.0.2}}
  - wait: 30s
  - drop: {message: CONTEXT REQUEST, count: all}
  - move_to: b
  - expect: {message: PDN CONNECTIVITY REQUEST, system: $second, request_type: existing-emergency}
  - expect: {session: {emergency: true, system: $second, address: 10.0.0.2}}

name: A UE that has missed the release finds out in its emergency call
description: >
  It stays connected, so it answers no paging and keeps a session that the network has closed. The
  first attempt is lost with that session, and the second opens another.
tags: [races]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - drop: RRC CONNECTION RELEASE
  - power_on
  - emergency_attach
  - wait: 1min
  - network_close_emergency_session
  - settle
  - dial: "112"
  - expect: {session: {emergency: true, open: true, opened_ms: "> 1min"}}
  - expect: {call: {outcome: connected, attempts: 2}}

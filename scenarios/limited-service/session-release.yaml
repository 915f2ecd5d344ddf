name: Either side releases the emergency session
description: The network pages an idle UE first.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
  release: [close_emergency_session, network_close_emergency_session]
  after: [1s, 1min]
steps:
  - power_on
  - emergency_attach
  - expect: {session: {emergency: true, open: true}}
  - wait: $after
  - $release
  - expect: {session: {emergency: true, open: false}}
  - expect_no: {message: DETACH REQUEST}

name: A request to register again does not cut off an emergency session that is being set up
description: TS 24.501 5.4.4.4 releases the connection only if there is no emergency PDU session.
tags: [races]
system: 5gs
links.core: 50ms
steps:
  - power_on
  - settle
  - request_registration
  - emergency_attach
  - expect: CONFIGURATION UPDATE COMPLETE
  - expect_no: {message: RRC CONNECTION RELEASE, for: 2s}
  - expect: {session: {emergency: true}}

name: A service request is rejected because the network has no session
description: >
  Cause #40. In GPRS the UE drops its PDP contexts and stays attached (TS 24.008 4.7.13.4); in EPS
  it attaches again (TS 24.301 5.6.1.5).
tags: [limited-service, reject-causes]
cases:
  - {system: gprs, state: REGISTERED.NORMAL-SERVICE,   attach: expect_no}
  - {system: eps,  state: DEREGISTERED.NORMAL-SERVICE, attach: expect}
steps:
  - power_on
  - settle
  - open_session
  - wait: 1min

  - reject: {message: SERVICE REQUEST, cause: 40}
  - open_session
  - expect: {message: SERVICE REJECT, cause: 40}
  - expect: {state: $state, event: "service rejected #40"}
  - $attach: ATTACH REQUEST

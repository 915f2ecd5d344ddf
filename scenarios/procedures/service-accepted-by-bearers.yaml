name: In EPS a service request is answered by the radio bearers, with no SERVICE ACCEPT
description: TS 24.301 5.6.1.4.1.
tags: [procedures]
system: eps
steps:
  - power_on
  - wait: 1min
  - open_session
  - expect: INITIAL CONTEXT SETUP REQUEST
  - expect: {timer: T3417, event: stopped}
  - expect_no: SERVICE ACCEPT

name: With only the emergency PDN connection left, both sides count the UE as emergency-attached
description: TS 24.301 6.4.4.3, 5.3.5 and 6.5.1.1.
tags: [procedures]
system: eps
steps:
  - power_on
  - settle
  - emergency_attach
  - settle
  - network_close_session
  - expect: {timer: mobile-reachable, event: started, duration: 54min}
  - open_session
  - expect_no: [SERVICE REQUEST, PDN CONNECTIVITY REQUEST]

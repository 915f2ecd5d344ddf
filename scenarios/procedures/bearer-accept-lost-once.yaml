name: The MME sends its activation again when T3485 ends, and leaves the other bearer alone
description: TS 24.301 6.4.1.6 a and table 10.3.2.
tags: [procedures]
system: eps
steps:
  - power_on
  - settle
  - drop: ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT
  - emergency_attach
  - expect: {timer: T3482, event: started, duration: 8s}
  - expect: {timer: T3485, event: started, duration: 8s}
  - expect: {timer: T3485, event: expired}
  - expect: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST, session_id: 6, within: 1s}
  - expect: {timer: T3485, event: stopped, within: 1s}
  - expect_no: [DELETE SESSION REQUEST, ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST]

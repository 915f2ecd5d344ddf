name: A configuration update is confirmed only on request, and ends T3346
description: TS 24.501 5.4.4.3.
tags: [handset]
system: 5gs
steps:
  - power_on
  - wait: 1min
  - reject: {message: SERVICE REQUEST, cause: 22}
  - open_session
  - expect: {timer: T3346, event: started}
  - inject: {to: ue, hex: "7e0054", protected: true}
  - expect: {timer: T3346, event: stopped, within: 1s}
  - expect_no: [CONFIGURATION UPDATE COMPLETE, 5GMM STATUS]

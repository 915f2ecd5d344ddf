name: A rejected release leaves the session active
description: TS 24.301 6.5.2.4, TS 24.501 6.4.3.4.
tags: [procedures]
system: eps
steps:
  - power_on
  - settle
  - close_session
  - expect: {message: PDN DISCONNECT REJECT, cause: 49}
  - expect: {timer: T3492, event: stopped, within: 1s}
  - expect_no: PDN DISCONNECT REQUEST

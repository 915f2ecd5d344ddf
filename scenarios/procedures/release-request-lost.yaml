name: The UE sends its release request again
description: TS 24.008 6.1.3.4.3, TS 24.301 6.5.2.5, TS 24.501 6.4.3.5.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
timers: {inactivity: 1min}
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - settle
  - drop: PDN DISCONNECT REQUEST
  - close_session
  - expect: {timer: T3492, event: expired}
  - expect: {session: {emergency: false, open: false}, within: 1s}

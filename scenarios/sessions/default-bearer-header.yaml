name: The UE refuses a default bearer with no PTI or no identity
description: TS 24.301 7.3.1 h and 7.3.2 g.
tags: [sessions]
system: eps
cases:
  - {change: {transaction: 0}, cause: 81}
  - {change: {session_id: 0}, cause: 43}
steps:
  - power_on
  - settle
  - alter: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST, set: $change}
  - open_session: {apn: ims}
  - expect: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT REJECT, cause: $cause}

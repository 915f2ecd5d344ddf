name: The PDN request in an attach has its header checked too
description: TS 24.301 7.3.1 a and 7.3.2 a.
tags: [sessions]
system: eps
cases:
  - {change: {transaction: 0}, cause: 81}
  - {change: {session_id: 5}, cause: 43}
steps:
  - alter: {message: PDN CONNECTIVITY REQUEST, set: $change}
  - power_on
  - expect: {message: ATTACH REJECT, cause: 19, session_cause: $cause}

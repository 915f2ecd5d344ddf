name: The T3396 of a refused attach does not hold back an emergency
description: TS 24.301 6.3.5, 6.5.1.4.2.
system: eps
network: {apn: none}
steps:
  - alter: {message: PDN CONNECTIVITY REJECT, set: {session_cause: 26, backoff_ms: 10min}}
  - power_on
  - expect: {message: ATTACH REJECT, cause: 19}
  - expect: {timer: T3396, event: started}
  - wait: 1s
  - emergency_attach
  - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency, within: 1s}
  - expect: {session: {emergency: true, open: true}}

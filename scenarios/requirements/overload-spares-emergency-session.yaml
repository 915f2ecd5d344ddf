name: A full node that backs ordinary sessions off still serves an emergency request
description: TS 24.501 5.4.5.2.4.
system: 5gs
network: {capacity: 1}
steps:
  - power_on
  - wait: 100ms
  - reject: {message: PDN CONNECTIVITY REQUEST, cause: 26, backoff: 10min}
  - open_session
  - expect: {timer: T3396, event: started}
  - emergency_attach
  - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency}
  - expect_no: [PDN CONNECTIVITY REJECT, for: 1s]
  - expect: {session: {emergency: true, open: true}}

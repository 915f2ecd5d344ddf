name: A challenge under the ngKSI of the current context is refused with cause 71
description: TS 24.501 5.4.1.3.6 c.
tags: [handset]
system: 5gs
steps:
  - power_on
  - expect: {message: SECURITY MODE COMMAND, ksi: 0}
  - wait: 1min
  - set: {network.always_authenticate: true}
  - alter: {message: AUTHENTICATION REQUEST, set: {ksi: 0}}
  - drop: AUTHENTICATION FAILURE
  - open_session
  - expect: {message: AUTHENTICATION FAILURE, cause: 71}
  - expect: {timer: T3520, event: started, within: 1s}
  - expect: {message: AUTHENTICATION RESPONSE, within: 7s}

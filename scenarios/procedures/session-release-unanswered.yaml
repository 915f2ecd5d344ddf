name: The network sends its release five times, and then ends that session alone
description: TS 24.008 6.1.3.4.3, TS 24.301 6.4.4.5, TS 24.501 6.3.3.5.
tags: [procedures]
cases:
  - {system: gprs, wait: 8s}
  - {system: eps,  wait: 8s}
  - {system: 5gs,  wait: 16s}
variables: {command: {message: DEACTIVATE EPS BEARER CONTEXT REQUEST, to: ue}}
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - settle
  - drop: {message: DEACTIVATE EPS BEARER CONTEXT REQUEST, count: all}
  - network_close_emergency_session
  - expect: {timer: T3495, event: started, duration: $wait}
  - expect: {timer: T3495, event: expired}
  - expect: $command
  - expect: $command
  - expect: $command
  - expect: $command
  - expect: {message: DELETE SESSION REQUEST, emergency: true, within: $wait}
  - expect_no: [$command, {message: DELETE SESSION REQUEST}]

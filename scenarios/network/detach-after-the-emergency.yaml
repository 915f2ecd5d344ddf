name: A withdrawn subscriber keeps its call through an update, and is detached after it
description: TS 24.008 4.7.4, TS 24.301 and 24.501 5.5.2.1.
tags: [network]
matrix:
  system: [gprs, eps, 5gs]
network.regulation: normal
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - open_session
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - set: {subscriber.service: invalid}
  - expect: {decision: {question: detach, answer: after the emergency}}
  - wait: 1s
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, within: 2s}
  - hang_up
  - wait: 1s
  - network_close_emergency_session
  - expect: {message: DETACH REQUEST, direction: dl, cause: 15, within: 2s}

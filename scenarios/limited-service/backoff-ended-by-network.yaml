name: Paging and an order to attach again end a back-off
description: TS 24.008 4.7.9.1.1 and 4.7.4.2.2, TS 24.301 and 24.501 5.6.2.2.1 and 5.5.2.3.2.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - wait: 1min
  - reject: {message: SERVICE REQUEST, cause: 22}
  - open_session
  - expect: {timer: T3346, event: started}
  - wait: 1min
  - network_detach: {reattach: true}
  - expect: {timer: T3346, event: stopped}
  - expect: {message: DETACH REQUEST}
  - expect: {attach: {type: normal, result: accepted}}

name: Paging that the UE cannot hear does not end its back-off
description: TS 24.008 4.7.9.1, TS 24.301 and 24.501 5.6.2.2.1.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - wait: 1min
  - reject: {message: SERVICE REQUEST, cause: 22}
  - open_session
  - wait: 1min
  - delay: {message: PAGING, by: 1s}
  - network_detach
  - move_to: none
  - expect_no: {timer: T3346, event: stopped}

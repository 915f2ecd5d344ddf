name: The network pages again, and then does without the UE
description: >
  TS 24.008 4.7.9.1, TS 24.301 5.6.2.2.1 and 6.4.4.5, TS 24.501 5.6.2.2.1, TS 23.401 5.3.8.3.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
  order: [network_detach, network_close_session]
steps:
  - power_on
  - open_session
  - wait: 1min
  - drop: {message: PAGING, count: all}
  - $order
  - expect: PAGING
  - expect: PAGING
  - expect: DELETE SESSION REQUEST
  - expect_no: PAGING

name: A session request that loses its connection is sent again at once, five times in all
description: TS 24.008 6.1.3.1.5, TS 24.301 6.5.1.5, TS 24.501 6.4.1.6.
tags: [procedures]
matrix:
  system: [gprs, 5gs]
variables:
  once: [expect: {message: PDN CONNECTIVITY REQUEST, within: 1s}, lose_radio_link]
steps:
  - power_on
  - settle
  - drop: {message: PDN CONNECTIVITY REQUEST, count: all}
  - open_session
  - $once
  - $once
  - $once
  - $once
  - $once
  - expect_no: PDN CONNECTIVITY REQUEST

name: The network gives up an attach as soon as the radio link is lost
description: TS 24.008 4.7.3.1.6 a, TS 24.301 5.5.1.2.7 a, TS 24.501 5.5.1.2.8 a.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - drop: AUTHENTICATION RESPONSE
  - power_on
  - expect: AUTHENTICATION RESPONSE
  - lose_radio_link
  - expect_no: {message: AUTHENTICATION REQUEST, for: 9s}

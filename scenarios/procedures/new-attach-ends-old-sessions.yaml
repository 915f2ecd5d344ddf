name: A new attach ends the sessions of the old one
description: TS 24.008 4.7.3.1.6 e, TS 24.301 5.5.1.2.7 f, TS 24.501 5.5.1.2.8 f.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - expect: {attach: {result: accepted}}
  - open_session
  - wait: 1min
  - drop: DETACH REQUEST
  - power_off
  - power_on
  - expect: {message: DELETE SESSION REQUEST, within: 1s}
  - expect: {attach: {result: accepted}}

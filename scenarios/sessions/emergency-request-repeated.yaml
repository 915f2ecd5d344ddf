name: An emergency request during the set-up of the last one gets the activation again
description: TS 24.301 6.5.1.6 a.
tags: [sessions]
system: eps
steps:
  - power_on
  - settle
  - drop: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST, count: all}
  - inject: {to: network, hex: 0202d014, protected: true}
  - expect: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST, address: 10.0.0.2}
  - inject: {to: network, hex: 0203d014, protected: true}
  - expect: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST, address: 10.0.0.2, within: 1s}

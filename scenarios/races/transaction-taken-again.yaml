name: A request has the TI of another PDP context
description: The SGSN ends the old context without a word, and goes on (TS 24.008 8.3.2 e).
tags: [races]
system: gprs
steps:
  - power_on
  - settle
  - open_session
  - expect: {message: ACTIVATE PDP CONTEXT ACCEPT, transaction: 0}
  - alter: {message: ACTIVATE PDP CONTEXT REQUEST, set: {transaction: 0}}
  - open_session: {apn: other}
  - expect: {session: {address: 10.0.0.1, open: false}, within: 1s}
  - expect: {message: ACTIVATE PDP CONTEXT ACCEPT, transaction: 0}

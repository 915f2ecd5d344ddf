name: A PDP context keeps its TI at the next SGSN
description: >
  The second context of a connection has a TI that does not follow from its NSAPI. It is fixed for
  life (TS 24.007 11.2.3.1.3), so the new node must take it from the old one.
tags: [races]
system: gprs
cells: {a: {}, b: {area: 2, node: 2}}
steps:
  - power_on
  - settle
  - open_session
  - expect: {message: ACTIVATE PDP CONTEXT ACCEPT, transaction: 0}
  - close_session
  - expect: DEACTIVATE PDP CONTEXT ACCEPT
  - open_session
  - expect: {message: ACTIVATE PDP CONTEXT ACCEPT, transaction: 1}
  - move_to: b
  - settle
  - close_session
  - expect: {message: DEACTIVATE PDP CONTEXT ACCEPT, transaction: 1}

name: A UE whose USIM is removed gives up its procedure, and is deregistered
description: TS 24.008 4.7.4.1, TS 24.301 5.5.2.1, TS 24.501 5.5.2.1.
matrix:
  system: [gprs, eps, 5gs]
cells:
  a: {}
  b: {area: 2}
cases:
  - from: REGISTERED-INITIATED
    way: [drop: ATTACH ACCEPT, power_on, wait: 1s]
  - from: TRACKING-AREA-UPDATING-INITIATED
    way: [power_on, wait: 1min, drop: TRACKING AREA UPDATE ACCEPT, move_to: b, wait: 1s]
  - from: SERVICE-REQUEST-INITIATED
    way: [power_on, wait: 1min, drop: SERVICE REQUEST, open_session, wait: 1s]
  - from: DEREGISTERED-INITIATED
    way: [power_on, settle, drop: DETACH REQUEST, detach, wait: 1s]
steps:
  - $way
  - remove_usim
  - expect: {state: DEREGISTERED, from_state: $from, event: local detach, within: 6s}

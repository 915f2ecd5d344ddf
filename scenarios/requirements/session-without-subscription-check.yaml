name: An emergency session is opened for a subscriber whose area and service are barred
description: TS 24.301 6.5.1.1; TS 24.501 6.4.1.3.
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
subscriber: {location: invalid, service: invalid}
cells: {a: {allowed: false}}
steps:
  - power_on
  - settle
  - emergency_attach
  - expect: {attach: {type: emergency, result: accepted}}
  - expect: {session: {emergency: true, open: true}}

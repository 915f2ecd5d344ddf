name: A challenge fails after the attach
description: >
  TS 24.008 4.7.7.5 and 4.7.7.6, TS 24.301 5.4.2.5 and 5.4.2.7, TS 24.501 5.4.1.3.5 and 5.4.1.3.7.
  An emergency session outlives it where the regulation allows.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
network: {always_authenticate: true}
cells: {a: {}, b: {area: 2}}
cases:
  - {first: [],                 network.regulation: all-emcalls,        reject: expect}
  - {first: [emergency_attach], network.regulation: valid-imsi-limited, reject: expect}
  - {first: [emergency_attach], network.regulation: all-emcalls,        reject: expect_no}
steps:
  - power_on
  - settle
  - $first
  - wait: 1min

  - set: {subscriber.imsi: wrong-key}
  - move_to: b
  - expect: {message: AUTHENTICATION FAILURE, cause: 20}
  - $reject: {state: DEREGISTERED.NO-IMSI}

name: A subscription is withdrawn during the call
description: >
  TS 24.008 4.7.4, TS 24.301 and 24.501 5.5.2.1: only the ordinary session goes, whatever the regulation.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cases:
  - {network.regulation: all-emcalls,        change: {subscriber.service: invalid}}
  - {network.regulation: normal,             change: {subscriber.service: invalid}}
  - {network.regulation: normal,             change: {subscriber.location: invalid}}
  - {network.regulation: valid-imsi-limited, change: {subscriber.imsi: unknown}}
steps:
  - power_on
  - open_session
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - set: $change
  - expect: {session: {emergency: false, open: false}}
  - expect_no:
      - {session: {emergency: true, open: false}}
      - {message: DETACH REQUEST}

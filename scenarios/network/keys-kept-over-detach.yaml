name: A normal attach under the keys from before the detach needs no challenge
description: TS 24.301 4.4.2.3 and 5.5.1.2.3, TS 24.501 4.4.2.5.
tags: [network]
matrix:
  system: [eps, 5gs]
cases:
  - {network.keep_security: true, authentication: skipped}
  - {network.keep_security: false, authentication: succeeded}
  - {network.keep_security: true, network.always_authenticate: true, authentication: succeeded}
  - {network.keep_security: true, change: {ue.integrity: [1]}, authentication: succeeded}
  - {network.keep_security: true, change: {ue.ciphering: [1]}, authentication: succeeded}
variables: {change: {network.cs: false}}
steps:
  - power_on
  - settle
  - detach
  - wait: 20s
  - set: $change
  - power_on
  - expect: {message: ATTACH REQUEST, identity_type: temporary}
  - expect: {attach: {result: accepted, authentication: $authentication}}

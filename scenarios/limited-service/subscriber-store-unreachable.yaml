name: The authentication server does not answer
description: An emergency attach goes on unauthenticated if the regulation allows.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
subscriber: {reachable: false}
cases:
  - {network.regulation: all-emcalls,        result: accepted, call: connected}
  - {network.regulation: imsi-required,      result: accepted, call: connected}
  - {network.regulation: valid-imsi-limited, result: rejected, call: failed}
steps:
  - power_on
  - expect: {attach: {type: normal, authentication: failed, result: rejected}}
  - dial: "112"
  - expect: {attach: {type: emergency, authentication: failed, result: $result}}
  - expect: {call: {outcome: $call}}

name: An emergency call in a closed cell, with no authentication
description: The UE takes the null algorithms, and detaches when it is switched off.
tags: [conformance]
system: eps
rules: rel-19
network: {emergency_authentication: skip}
steps:
  - reject: {message: ATTACH REQUEST, cause: 25}
  - power_on
  - expect: {state: DEREGISTERED.LIMITED-SERVICE}
  - dial: "112"
  - expect: {message: SECURITY MODE COMMAND, integrity: 0}
  - expect: {call: {outcome: connected}}
  - power_off
  - expect: {message: DETACH REQUEST, switch_off: true}

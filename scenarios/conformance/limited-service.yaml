name: An emergency call from DEREGISTERED.LIMITED-SERVICE
description: The emergency ATTACH REQUEST carries the emergency PDN request.
tags: [conformance, 36.523-1/11.2.2]
system: eps
rules: rel-19
subscriber: {location: invalid}
steps:
  - power_on
  - expect: {state: DEREGISTERED.LIMITED-SERVICE}
  - dial: "112"
  - expect: {message: ATTACH REQUEST, attach_type: emergency, request_type: emergency, apn: null}
  - expect: {call: {outcome: connected}}

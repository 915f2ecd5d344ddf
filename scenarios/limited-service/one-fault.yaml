name: An emergency attach outlives one fault on any message
description: A request or its answer is lost, late or repeated.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
  message: [AUTHENTICATION REQUEST, AUTHENTICATION RESPONSE, ATTACH ACCEPT, ATTACH COMPLETE]
subscriber: {service: invalid}
cases:
  - {fault: {drop: {message: $message}}}
  - {fault: {duplicate: {message: $message}}}
  - {fault: {delay: {message: $message, by: 7s}}}
steps:
  - power_on
  - settle
  - $fault
  - dial: "112"
  - expect: {attach: {type: emergency, result: accepted}}
  - expect: {call: {outcome: connected}}

name: A failed emergency attach is not repeated
description: >
  TS 24.301 5.5.1.2.5A: upper layers are told, and no retry timer starts.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
  cause: [5, 15, 17]
subscriber: {location: invalid}
steps:
  - power_on
  - settle
  - reject: {message: ATTACH REQUEST, cause: $cause}
  - dial: "112"
  - expect: {attach: {type: emergency, result: rejected, cause: $cause}}
  - expect: {call: {outcome: failed}}
  - expect_no: {timer: T3411, event: started}

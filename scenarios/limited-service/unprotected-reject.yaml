name: T3247 undoes an unprotected reject
description: >
  TS 24.301 5.3.7b: after 30 to 60 minutes the UE attaches again.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
  cause: [3, 11, 12]
steps:
  - reject: {message: ATTACH REQUEST, cause: $cause, protected: false}
  - power_on
  - expect: {attach: {result: rejected, authentication: skipped}}
  - expect: {timer: T3247, event: started}
  - expect_no: {message: ATTACH REQUEST, for: 29min}
  - expect: {attach: {type: normal, result: accepted}, within: 32min}

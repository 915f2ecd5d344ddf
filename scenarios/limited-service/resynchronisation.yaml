name: The sequence number is resynchronised
description: TS 33.102 6.3.5
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
ue:
  usim: {sqn: 1000000}
steps:
  - power_on
  - expect: {message: AUTHENTICATION FAILURE, cause: 21}
  - expect: {message: AUTHENTICATION INFORMATION REQUEST, resynchronise: true}
  - expect: {attach: {authentication: succeeded, result: accepted}}

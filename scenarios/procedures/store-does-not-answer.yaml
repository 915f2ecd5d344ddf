name: "A subscriber store that does not answer gives #17, network failure"
description: >
  TS 24.301 annex A. 5GS has no #17, and uses #111. The late answer changes nothing.
tags: [procedures]
matrix:
  late: [AUTHENTICATION INFORMATION ANSWER, UPDATE LOCATION ANSWER]
cases:
  - {system: gprs, cause: 17}
  - {system: eps,  cause: 17}
  - {system: 5gs,  cause: 111}
steps:
  - delay: {message: $late, by: 5s}
  - power_on
  - expect: {message: ATTACH REJECT, cause: $cause}
  - expect_no: {message: ATTACH ACCEPT, for: 9s}

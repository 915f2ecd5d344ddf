name: A call outlasts the USIM, but the ordinary session does not
description: TS 22.101 13.3.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - open_session
  - settle
  - dial: "112"
  - settle
  - remove_usim
  - expect: {message: DELETE SESSION REQUEST, emergency: false, within: 1s}
  - expect_no: {message: DELETE SESSION REQUEST}

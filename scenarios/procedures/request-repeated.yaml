name: A request that comes twice is served once
description: >
  TS 24.008 4.7.3.1.6 d, 4.7.5.1.6 d and 4.7.13.6 c. Once the accept is out, it is sent again.
tags: [procedures]
system: gprs
cells:
  a: {}
  b: {area: 2}
steps:
  - duplicate: ATTACH REQUEST
  - power_on
  - expect: AUTHENTICATION INFORMATION REQUEST
  - expect_no: AUTHENTICATION INFORMATION REQUEST
  - duplicate: TRACKING AREA UPDATE REQUEST
  - move_to: b
  - expect: TRACKING AREA UPDATE ACCEPT
  - expect: {message: TRACKING AREA UPDATE ACCEPT, within: 1s}
  - expect_no: {decision: {question: procedure, answer: aborted}}
  - set: {network.always_authenticate: true}
  - duplicate: SERVICE REQUEST
  - open_session
  - expect: AUTHENTICATION INFORMATION REQUEST
  - expect_no: AUTHENTICATION INFORMATION REQUEST

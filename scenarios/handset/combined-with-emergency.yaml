name: A UE that waits to repeat its CS attach calls at once, and an emergency attach is not combined
description: TS 24.008 4.7.5.2, TS 24.301 5.2.3.2.7 and 5.5.1.3.
tags: [handset]
matrix:
  system: [gprs, eps]
ue: {combined: true}
cases:
  - before: [alter: {message: ATTACH ACCEPT, set: {cause: 22}}]
    then: [expect_no: [{message: ATTACH REQUEST}, TRACKING AREA UPDATE REQUEST, {for: 20ms}]]
  - before: [reject: {message: ATTACH REQUEST, cause: 15}]
    then: [expect: {message: ATTACH REQUEST, attach_type: emergency}]
steps:
  - $before
  - power_on
  - wait: 1min
  - dial: "112"
  - $then
  - expect: {call: {domain: ps, outcome: connected}, within: 1s}
  - expect_no: TRACKING AREA UPDATE REQUEST

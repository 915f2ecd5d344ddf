name: A full list of forbidden PLMNs loses its oldest entry to a new one
description: TS 23.122 3.1; TS 31.102 4.2.16.
tags: [procedures]
ue.usim.forbidden_plmns: [002-01, 002-02, 002-03, 002-04, 002-05, 002-06, 002-07, 002-08, 002-09, 002-10, 002-11, 002-12, 002-13, 002-14, 002-15]
cells:
  a: {plmn: 003-01}
  oldest: {plmn: 002-01, area: 2}
steps:
  - reject: {message: ATTACH REQUEST, cause: 11}
  - power_on
  - expect: "ATTACH REJECT #11"
  - expect_no: ATTACH REQUEST
  - move_to: oldest
  - expect: {attach: {type: normal, result: accepted}}

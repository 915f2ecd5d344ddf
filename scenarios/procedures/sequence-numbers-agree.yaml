name: A home network that is as far as the USIM needs no resynchronisation
description: TS 33.102 6.3.3.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: {sqn: 100000}}
subscriber: {sqn: 100000}
steps:
  - power_on
  - expect_no: AUTHENTICATION FAILURE

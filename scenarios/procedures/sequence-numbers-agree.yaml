name: A home network that is as far as the USIM needs no resynchronisation
description: TS 24.008 4.7.7.5.1, TS 24.301 5.4.2.6, TS 24.501 5.4.1.3.6.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: {sqn: 100000}}
subscriber: {sqn: 100000}
steps:
  - power_on
  - expect_no: AUTHENTICATION FAILURE

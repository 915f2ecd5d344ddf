name: Where the accept offered no emergency support, a refused session leads to no emergency attach
description: TS 24.008 4.7.3.1.3, TS 24.301 5.5.1.2.4, TS 24.501 5.5.1.2.4.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
network: {emergency_support: false}
steps:
  - power_on
  - settle
  - emergency_attach
  - expect: PDN CONNECTIVITY REJECT
  - expect_no: ATTACH REQUEST

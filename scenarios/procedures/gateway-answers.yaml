name: The wait for the gateway ends with its answer
description: TS 23.060 9.2.2.1, TS 23.401 5.10.2, TS 23.502 4.3.2.2.1.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - open_session
  - expect_no: {timer: gateway-answer, event: expired}

name: A UE that has detached is not paged, and no order waits for its next attach
description: TS 24.008 4.7.6 and 4.7.4.2, TS 24.301 5.4.1.1 and 5.5.2.3, TS 24.501 5.4.4.1 and 5.5.2.3.
tags: [network]
matrix:
  system: [gprs, eps, 5gs]
  order: [reallocate_identity, network_detach]
steps:
  - power_on
  - settle
  - power_off
  - settle
  - $order
  - expect_no: {message: PAGING, for: 5s}
  - power_on
  - expect: ATTACH COMPLETE
  - expect_no: [GUTI REALLOCATION COMMAND, DETACH REQUEST]

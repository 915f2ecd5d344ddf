name: The network learns the IMEI without an identity request, and tells the gateway
description: TS 24.008 4.7.7.2, TS 24.301 5.4.3.3, TS 24.501 5.4.2.3, TS 23.401 5.3.2.1.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - open_session
  - expect: {message: CREATE SESSION REQUEST, imei: "490154203237518"}

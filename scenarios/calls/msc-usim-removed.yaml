name: An earlier authentication does not vouch for a UE with no USIM
description: TS 24.008 4.5.1.5. The serving node has not heard that the USIM is gone.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
network: {cs: true, regulation: normal}
steps:
  - power_on
  - settle
  - drop: {message: DETACH REQUEST, count: all}
  - remove_usim
  - dial: "112"
  - expect: {message: CM SERVICE REJECT, cause: 5}

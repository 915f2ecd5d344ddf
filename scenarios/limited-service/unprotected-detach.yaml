name: An unprotected DETACH REQUEST is discarded
description: TS 24.301 and 24.501 4.4.4.2
tags: [limited-service]
cases:
  - {system: eps, hex: "074502"}
  - {system: 5gs, hex: "7e004701"}
steps:
  - power_on
  - settle
  - inject: {to: ue, hex: $hex}
  - expect: {decision: {node: ue, answer: discarded}}
  - expect_no: {message: DETACH ACCEPT}

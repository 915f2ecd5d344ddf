name: Under rel-19, an attach row holds what the cell broadcasts, whoever is rejected
description: TS 23.401 4.3.12.1.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
network: {regulation: valid-imsi-limited}
subscriber: {imsi: unknown}
steps:
  - power_on
  - expect: {attach: {result: rejected, emer: Y}}

name: An unauthenticated emergency attach gets the null algorithms
description: TS 24.301 5.4.3.2, TS 24.501 5.4.2.2
tags: [limited-service]
matrix:
  system: [eps, 5gs]
  rules: [annex-c, rel-19]
ue: {usim: none}
steps:
  - power_on
  - emergency_attach
  - expect: {message: SECURITY MODE COMMAND, integrity: 0, ciphering: 0, ksi: 0}
  - expect: {message: SECURITY MODE COMPLETE}
  - expect: {attach: {authentication: skipped, result: accepted}}

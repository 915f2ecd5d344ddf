name: A UE that cannot take the default bearer of its attach detaches, and tries again later
description: TS 24.301 5.5.1.2.6 j.
tags: [handset]
steps:
  - alter: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST, set: {transaction: 9}}
  - power_on
  - expect: ATTACH ACCEPT
  - expect: {message: DETACH REQUEST, direction: ul, within: 1s}
  - expect_no: [ATTACH COMPLETE, ATTACH REQUEST, {for: 9s}]
  - expect: {message: ATTACH COMPLETE, within: 2s}

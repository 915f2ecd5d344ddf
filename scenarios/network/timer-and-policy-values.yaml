name: Accepts and rejects carry the retry timer and the policy on WLAN numbers
description: TS 24.008 4.7.2.7 and 9.4.2, TS 24.301 5.3.6 and 8.2.1.17, TS 24.501 5.3.8.
tags: [network]
matrix:
  system: [gprs, eps, 5gs]
network: {retry: 2min, wlan_numbers: true}
steps:
  - reject: {message: ATTACH REQUEST, cause: 100}
  - power_on
  - expect: {message: ATTACH REJECT, retry_ms: 2min}
  - expect: {message: ATTACH ACCEPT, retry_ms: 2min, wlan_numbers_permitted: true, within: 15min}

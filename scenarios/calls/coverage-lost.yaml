name: Coverage is lost while the call is set up
description: SIP is repeated across the gap, unless WLAN can take the call at once.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cases:
  - {wlan.available: false, domain: ps, attempts: 1, most: 10s}
  - {wlan.available: true, domain: wlan, attempts: 2, most: 1s}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: REGISTER}
  - move_to: none
  - wait: 5s
  - move_to: a
  - expect: {call: {domain: $domain, attempts: $attempts, outcome: connected, setup_ms: "< $most"}}

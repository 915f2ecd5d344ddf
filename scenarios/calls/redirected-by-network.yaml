name: The P-CSCF redirects a number that only it knows
description: TS 23.167 7.1.2.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
network:
  unlisted_emergency_numbers: {"144": [ambulance]}
  redirect_undetected: true
steps:
  - power_on
  - settle
  - dial: "144"
  - expect: {message: 380 ALTERNATIVE SERVICE, contact: "urn:service:sos.ambulance"}
  - expect: {call: {emergency: true, urn: "urn:service:sos.ambulance", outcome: connected}}

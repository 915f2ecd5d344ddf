name: After a 380 on WLAN, 3GPP access first and then WLAN again
description: TS 24.229 R.2.2.6.
tags: [calls]
matrix:
  rules: [annex-c, rel-19]
  system: [gprs, eps, 5gs]
ue: {voice_domain: wlan}
wlan: {available: true}
cells:
  a: {}
cases:
  - {place: a, domain: ps, attempts: 2}
  - {place: a, network.cs: true, network.emergency_support: false, domain: cs, attempts: 2}
  - {place: a, network.cs: true, network.cs_calls: false, network.emergency_support: false, domain: wlan, attempts: 3}
  - {place: a, network.regulation: normal, subscriber.location: invalid, domain: wlan, attempts: 3}
  - {place: none, domain: wlan, attempts: 2}
steps:
  - move_to: $place
  - power_on
  - settle
  - sip_answer: {status: 380, contact: "urn:service:sos.fire"}
  - dial: "133"
  - expect: {message: INVITE, access_network: IEEE-802.11}
  - expect: {message: 380 ALTERNATIVE SERVICE}
  - expect: {call: {urn: "urn:service:sos.fire", domain: $domain, attempts: $attempts, outcome: connected}}

name: WLAN is the last resort, and takes credentials
description: TS 24.229 R.2.2.6.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
wlan: {available: true}
cases:
  - {place: a, domain: ps, outcome: connected}
  - {place: none, domain: wlan, outcome: connected}
  - {place: none, ue.usim.sqn: 1000000, domain: wlan, outcome: connected}
  - {place: a, network.emergency_support: false, domain: wlan, outcome: connected}
  - {place: a, network.regulation: normal, subscriber.location: invalid, domain: wlan, outcome: connected}
  - {place: none, ue.usim: none, domain: null, outcome: failed}
  - {place: none, subscriber.imsi: unknown, domain: wlan, outcome: failed}
  - {place: none, subscriber.imsi: wrong-key, domain: wlan, outcome: failed}
  - {place: none, wlan.emergency_support: false, domain: wlan, outcome: failed}
  - {place: none, wlan.available: false, domain: null, outcome: failed}
cells:
  a: {}
steps:
  - move_to: $place
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {emergency: true, domain: $domain, outcome: $outcome}}

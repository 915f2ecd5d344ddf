name: An answering point that rings for long is waited for
description: RFC 3261 17.1.1.2; TS 24.229 5.1.6.8.1. A 180 stops the repeats and emerg-request.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
wlan: {available: true}
cells: {a: {}}
network: {psap_ringing: 95s}
cases:
  - {place: a, alert: 180 RINGING, domain: ps}
  - {place: none, alert: 180 RINGING, domain: wlan}
  - {place: a, network.cs: true, alert: ALERTING, domain: cs}
steps:
  - move_to: $place
  - power_on
  - settle
  - dial: "112"
  - expect: {message: $alert, to: ue}
  - expect_no: [INVITE, {message: ANSWER, for: 94s}]
  - expect: {call: {domain: $domain, attempts: 1, outcome: connected, setup_ms: "> 95s"}}

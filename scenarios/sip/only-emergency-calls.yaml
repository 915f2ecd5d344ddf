name: The P-CSCF connects no ordinary call for a UE that may not make one
description: TS 22.101 10.1; TS 23.167 4.4. The UE breaks the rule.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
wlan: {available: true}
cells: {a: {}}
cases:
  - {place: a, ue.usim: none, ue.call_quirks: call-on-emergency-session}
  - {place: a, subscriber.service: invalid, ue.call_quirks: call-on-emergency-session}
  - {place: a, ue.call_quirks: call-on-emergency-session}
  - {place: none, ue.call_quirks: call-on-emergency-session}
  - {place: a, ue.call_quirks: skip-registration}
  - {place: none, ue.call_quirks: skip-registration}
steps:
  - move_to: $place
  - power_on
  - settle
  - dial: "5550100"
  - expect: {decision: {question: INVITE, answer: refused}}
  - expect: {message: 403 FORBIDDEN}
  - expect: {call: {emergency: false, outcome: failed}}

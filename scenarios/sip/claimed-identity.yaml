name: A claimed identity is no registration
description: TS 23.167 7.4. The UE calls under its own name, and has not registered.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
ue: {call_quirks: skip-registration}
network: {anonymous_calls: false}
steps:
  - power_on
  - dial: "112"
  - expect: {message: INVITE, anonymous: false}
  - expect: {call: {outcome: failed, reason: 403 FORBIDDEN}}

name: An extended service request for CS fallback is redirected, or refused where it has no CS domain
description: TS 24.301 5.6.1.4.1 and 5.6.1.5. Only an emergency needs no combined attach.
tags: [network]
system: eps
cells: {lte: {neighbours: [umts]}, umts: {system: gprs, area: 2}}
cases:
  - {network.cs: true,  type: "02", attach: normal,   then: {decision: {question: CS fallback, answer: "yes"}}}
  - {network.cs: true,  type: "00", attach: combined, then: {decision: {question: CS fallback, answer: "yes"}}}
  - {network.cs: true,  type: "00", attach: normal,   then: {message: SERVICE REJECT, cause: 18}}
  - {network.cs: false, type: "02", attach: combined, then: {message: SERVICE REJECT, cause: 18}}
steps:
  - alter: {message: ATTACH REQUEST, set: {attach_type: $attach}}
  - power_on
  - expect: {message: ATTACH ACCEPT, tmsi: e70120b6}
  - wait: 1s
  - inject: {to: network, hex: "074c ${type} 05f4e70120b6", protected: true}
  - expect: $then

name: The UE confirms a reallocated temporary identity, and uses it from then on
description: TS 24.008 4.7.6.2, TS 24.301 5.4.1.3, TS 24.501 5.4.4.3.
tags: [handset]
cells: {a: {}, b: {area: 2}}
cases:
  - {system: gprs, answer: P-TMSI REALLOCATION COMPLETE, hex: "0810 05f4c0017777 00f110000101 00"}
  - {system: eps, answer: GUTI REALLOCATION COMPLETE, hex: "0750 0bf600f110800101c0017777"}
  - {system: 5gs, answer: CONFIGURATION UPDATE COMPLETE, hex: "7e0054 d1 77000bf200f110ca0001c0017777"}
steps:
  - power_on
  - settle
  - drop: $answer
  - inject: {to: ue, hex: $hex, protected: true}
  - expect: {message: $answer, within: 1s}
  - power_off
  - wait: 1s
  - power_on
  - expect: {message: ATTACH REQUEST, tmsi: c0017777, within: 1s}

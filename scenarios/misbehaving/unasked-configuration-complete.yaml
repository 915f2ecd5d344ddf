name: The network ignores the confirmation of an identity that it has not given
description: TS 24.008 8.4, TS 24.301 7.4, TS 24.501 7.4.
tags: [misbehaving]
cases:
  - {system: gprs, hex: "0811"}
  - {system: eps, hex: "0751"}
  - {system: 5gs, hex: "7e0055"}
steps:
  - power_on
  - settle
  - inject: {to: network, hex: $hex, protected: true}
  - expect: {decision: {question: message, answer: ignored}, within: 1s}

name: "A request without its mandatory IEs is rejected with #96, and its connection released"
description: >
  TS 24.008 4.7.3.1.6 b and 4.7.5.1.6 b, TS 24.301 5.5.1.2.7 b and 5.5.3.2.7 b, TS 24.501 5.5.1.2.8
  b and 5.6.1.8 b.
tags: [misbehaving]
cases:
  - {system: gprs, hex: "0801", reject: ATTACH REJECT}
  - {system: gprs, hex: "0808", reject: TRACKING AREA UPDATE REJECT}
  - {system: eps,  hex: "0741", reject: ATTACH REJECT}
  - {system: eps,  hex: "0748", reject: TRACKING AREA UPDATE REJECT}
  - {system: 5gs,  hex: 7e0041, reject: ATTACH REJECT}
  - {system: 5gs,  hex: 7e004c, reject: SERVICE REJECT}
steps:
  - power_on
  - wait: 1min
  - inject: {to: network, hex: $hex}
  - expect: {message: $reject, cause: 96}
  - expect: {message: RRC CONNECTION RELEASE, within: 1s}

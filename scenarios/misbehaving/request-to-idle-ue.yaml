name: An idle UE that is reached gives its IMSI when asked
description: TS 24.008 4.7.8.2, TS 24.301 5.4.4.3, TS 24.501 5.4.3.3.
tags: [misbehaving]
cases:
  - {system: gprs, hex: "081501"}
  - {system: eps,  hex: "075501"}
  - {system: 5gs,  hex: 7e005b01}
steps:
  - power_on
  - wait: 1min
  - inject: {to: ue, hex: $hex}
  - expect: {message: IDENTITY RESPONSE, identity_type: imsi}

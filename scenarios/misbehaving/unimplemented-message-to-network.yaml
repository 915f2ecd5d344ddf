name: "The network answers #97 to a message that it knows and does not implement"
description: TS 24.008 8.4, TS 24.301 and 24.501 7.4.
tags: [misbehaving]
cases:
  # UPLINK GENERIC NAS TRANSPORT; NOTIFICATION RESPONSE
  - {system: eps, hex: 0769 02 000100}
  - {system: 5gs, hex: 7e0066}
steps:
  - power_on
  - settle
  - inject: {to: network, hex: $hex, protected: true}
  - expect: {message: EMM STATUS, to: ue, cause: 97}

name: Until its emergency attach is accepted, a GPRS UE takes no other unprotected message
description: TS 24.008 4.1.1.1.1.
tags: [handset]
system: gprs
ue: {usim: none}
steps:
  - drop: ATTACH REQUEST
  - power_on
  - emergency_attach
  - wait: 1s
  - inject: {to: ue, hex: "080502"}
  - expect: {decision: {question: message, answer: discarded, node: ue}, within: 1s}
  - expect: {session: {emergency: true}}
  - settle
  - inject: {to: ue, hex: "080502"}
  - expect: {message: DETACH ACCEPT, within: 1s}

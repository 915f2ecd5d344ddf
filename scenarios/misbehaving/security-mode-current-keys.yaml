name: A command for the current keys does not reset the NAS COUNT
description: TS 24.301 5.4.3.3, TS 24.501 5.4.2.3. The UE has sent counts 0 and 1.
tags: [misbehaving]
cases:
  - {system: eps, hex: 075d 22 00 02f0f0}
  - {system: 5gs, hex: 7e005d 22 00 02f0f0}
steps:
  - power_on
  - settle
  - inject: {to: ue, hex: $hex, protected: true}
  - expect: {message: SECURITY MODE COMPLETE, sequence_number: 2}

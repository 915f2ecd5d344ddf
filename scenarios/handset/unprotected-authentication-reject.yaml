name: A GPRS UE obeys an unprotected authentication reject that follows no challenge
description: TS 24.008 4.7.7.5 b.
tags: [handset]
system: gprs
steps:
  - drop: ATTACH REQUEST
  - power_on
  - wait: 1s
  - inject: {to: ue, hex: "0814"}
  - expect: {timer: T3247, event: started, within: 1s}

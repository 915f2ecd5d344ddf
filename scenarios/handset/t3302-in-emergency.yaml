name: A GPRS UE takes T3302 from the unprotected accept of an emergency attach
description: TS 24.008 4.7.2.7. The detach with no cause is what starts the timer.
tags: [handset]
system: gprs
ue: {usim: none}
steps:
  - alter: {message: ATTACH ACCEPT, set: {retry_ms: 2min}}
  - power_on
  - emergency_attach
  - settle
  - inject: {to: ue, hex: "080502"}
  - expect: {timer: T3302, event: started, duration: 2min}

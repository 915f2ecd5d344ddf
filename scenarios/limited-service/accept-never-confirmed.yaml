name: No ATTACH COMPLETE ever arrives
description: >
  At the fifth expiry an SGSN or MME gives the attach up (TS 24.008 4.7.3.1.6, TS 24.301 5.5.1.2.7).
  An AMF enters 5GMM-REGISTERED (TS 24.501 5.5.1.2.8), so the emergency session lives on.
tags: [limited-service]
ue: {usim: none}
cases:
  - {system: gprs, state: DEREGISTERED}
  - {system: eps,  state: DEREGISTERED}
  - {system: 5gs,  state: REGISTERED}
steps:
  - drop: {message: ATTACH COMPLETE, count: all}
  - power_on
  - emergency_attach
  - expect: {timer: T3450, event: expired, time_ms: ">= 30s"}
  - expect: {attach: {type: emergency, result: aborted}}
  - expect: {state: $state, node: network}

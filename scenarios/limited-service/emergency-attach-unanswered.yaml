name: An emergency attach that gets no answer
description: GPRS sends it five times, the others once. No attempt is counted.
tags: [limited-service]
ue: {usim: none}
cases:
  - {system: gprs, gives_up_ms: 75000}
  - {system: eps,  gives_up_ms: 15000}
  - {system: 5gs,  gives_up_ms: 15000}
steps:
  - drop: {message: ATTACH REQUEST, count: all}
  - power_on
  - emergency_attach
  - expect: {timer: T3410, event: expired, time_ms: $gives_up_ms, within: 2min}
  - expect: {attach: {type: emergency, identity: imei, result: aborted}}
  - expect: {state: DEREGISTERED.NO-IMSI}
  - expect_no: {message: ATTACH REQUEST, for: 30min}

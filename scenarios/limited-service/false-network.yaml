name: A network that fails the check is barred
description: TS 24.008 4.7.7.6, TS 24.301 5.4.2.7, TS 24.501 5.4.1.3.7
tags: [limited-service]
subscriber: {imsi: wrong-key}
cases:
  - {system: gprs, guard: 20s}
  - {system: eps,  guard: 20s}
  - {system: 5gs,  guard: 15s}
steps:
  - drop: {message: AUTHENTICATION REJECT}
  - drop: {message: ATTACH REJECT}
  - drop: {message: RRC CONNECTION RELEASE}
  - power_on
  - expect: {timer: T3418, event: expired, duration: $guard}
  - expect: {decision: {question: network genuine, answer: "no"}}
  - expect: {state: DEREGISTERED.NO-CELL-AVAILABLE}

name: After five failed attaches the UE forgets its temporary identity
description: TS 24.008 4.7.3.1.5, TS 24.301 5.5.1.2.6, TS 24.501 5.5.1.2.7.
tags: [procedures]
cases:
  - {system: gprs, short: 15s}
  - {system: eps,  short: 10s}
  - {system: 5gs,  short: 10s}
steps:
  - power_on
  - settle
  - power_off
  - settle
  - reject: {message: ATTACH REQUEST, cause: 17, count: 5}
  - power_on
  - expect: {message: ATTACH REQUEST, identity_type: temporary}
  - expect: {timer: T3411, event: started, duration: $short}
  - expect: {decision: {question: retry, answer: short wait}}
  - expect: {timer: T3402, event: started, duration: 12min, within: 2min}
  - expect: {message: ATTACH REQUEST, identity_type: imsi, within: 13min}

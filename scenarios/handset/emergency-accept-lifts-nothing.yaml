name: An emergency attach leaves the forbidden lists as they are
description: TS 24.008 4.7.3.1.3, TS 24.301 5.3.2, TS 24.501 5.3.13.
tags: [handset]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {cause: 11}
  - {cause: 13}
steps:
  - reject: {message: ATTACH REQUEST, cause: $cause}
  - power_on
  - expect: ATTACH REJECT
  - emergency_attach
  - expect: {session: {emergency: true}}
  - settle
  - detach
  - expect: {state: DEREGISTERED.LIMITED-SERVICE, within: 15s}

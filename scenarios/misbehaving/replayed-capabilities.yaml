name: The UE rejects a command that replays other capabilities than its own
description: >
  TS 24.301 5.4.3.3 and 5.4.3.5, TS 24.501 5.4.2.3 and 5.4.2.5. The network then aborts the attach.
tags: [misbehaving]
matrix:
  system: [eps, 5gs]
  replayed: [c0f0, f0e0]
steps:
  - alter: {message: SECURITY MODE COMMAND, set: {replayed_ue_security_capabilities: $replayed}}
  - power_on
  - expect: {message: SECURITY MODE REJECT, cause: 23}
  - expect: {attach: {result: aborted}, within: 1s}
  - expect_no: {message: ATTACH ACCEPT, for: 5s}

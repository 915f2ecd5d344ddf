name: "After SERVICE REJECT #40 the UE has no PDP context"
description: TS 24.008 4.7.13.4.
tags: [procedures]
system: gprs
steps:
  - power_on
  - open_session
  - wait: 1min
  - reject: {message: SERVICE REQUEST, cause: 40}
  - open_session
  - expect: {state: PDP-INACTIVE, from_state: PDP-ACTIVE, within: 1s}

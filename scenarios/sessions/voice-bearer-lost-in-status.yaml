name: A voice bearer that the UE's status leaves out is set up anew
description: TS 24.301 5.5.3.2.4.
tags: [sessions]
network: {voice_bearer: true}
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT
  - wait: 1s
  - alter: {message: TRACKING AREA UPDATE REQUEST, set: {eps_bearer_context_status: "6000"}}
  - move_to: b
  - expect: TRACKING AREA UPDATE ACCEPT
  - expect: {message: ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST, within: 1s}
  - hang_up

name: The MME gives up a bearer that the UE has taken
description: >
  The UE's accept is lost, and then the radio link, or it is handed over within its area. No NAS
  message has a bearer status then, so it learns of the loss from the radio bearers that are set up
  (TS 24.301 6.4.4.6).
tags: [races]
matrix:
  event: [lose_radio_link, {move_to: b}]
cells: {a: {}, b: {}}
steps:
  - power_on
  - settle
  - drop: ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - $event
  - settle
  - hang_up
  - dial: "112"
  - expect: {session: {emergency: true, open: true}}
  - expect: {call: {outcome: connected}}

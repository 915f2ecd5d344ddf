name: The MME gives up a bearer that the UE has taken
description: >
  The UE's accept is lost, and then the radio link. Its SERVICE REQUEST has no bearer status, so it
  learns of the loss from the radio bearers that are set up (TS 24.301 5.6.1.4.1).
tags: [races]
steps:
  - power_on
  - settle
  - drop: ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - lose_radio_link
  - settle
  - hang_up
  - dial: "112"
  - expect: {session: {emergency: true, open: true}}
  - expect: {call: {outcome: connected}}

name: A voice bearer whose set-up lost its connection is set up on the next one
description: TS 24.301 6.4.2.6, TS 24.501 6.3.2.5.
tags: [sessions]
cases:
  - {system: eps, set_up: ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST}
  - {system: 5gs, set_up: PDU SESSION MODIFICATION COMMAND}
network: {voice_bearer: true}
steps:
  - power_on
  - settle
  - drop: $set_up
  - dial: "112"
  - expect: {message: $set_up, fate: dropped}
  - wait: 1s
  - lose_radio_link
  - expect: SERVICE REQUEST
  - expect: {message: $set_up, within: 1s}
  - hang_up

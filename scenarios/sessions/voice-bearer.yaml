name: An emergency call has a voice bearer for as long as it lasts
description: TS 24.301 6.4.2 and 6.4.4, TS 24.501 6.3.2, TS 23.167 4.4.
tags: [sessions]
cases:
  - {system: eps, set_up: ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST, done: ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT, release: DEACTIVATE EPS BEARER CONTEXT REQUEST, released: DEACTIVATE EPS BEARER CONTEXT ACCEPT}
  - {system: 5gs, set_up: PDU SESSION MODIFICATION COMMAND, done: PDU SESSION MODIFICATION COMPLETE, release: PDU SESSION MODIFICATION COMMAND, released: PDU SESSION MODIFICATION COMPLETE}
network: {voice_bearer: true}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: $set_up, qci: 1, guaranteed_kbps: "> 0"}
  - expect: $done
  - settle
  - lose_radio_link
  - expect_no: {message: $set_up, for: 20s}
  - hang_up
  - expect: $release
  - expect: $released
  - expect_no: [{message: $release}, {session: {open: false}}]

name: A voice bearer that is still there is modified for a call with another codec
description: TS 24.301 6.4.3, TS 24.501 6.3.2.
tags: [sessions]
cases:
  - {system: eps, set_up: ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST, change: MODIFY EPS BEARER CONTEXT REQUEST, done: MODIFY EPS BEARER CONTEXT ACCEPT}
  - {system: 5gs, set_up: PDU SESSION MODIFICATION COMMAND, change: PDU SESSION MODIFICATION COMMAND, done: PDU SESSION MODIFICATION COMPLETE}
network: {voice_bearer: true, codecs: [amr]}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: $set_up, guaranteed_kbps: 29}
  - settle
  - drop: MEDIA AUTHORIZATION
  - hang_up
  - settle
  - set: {network.codecs: [amr-wb]}
  - dial: "112"
  - expect: {message: $change, qci: 1, guaranteed_kbps: 41}
  - expect: $done
  - expect_no: {message: $change, for: 20s}

name: A UE that has missed the release calls after the network has detached it
description: >
  It stays connected, so its periodic timer never runs. Its INVITE finds no bearer, and the second
  attempt attaches anew.
tags: [races]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: none}
steps:
  - drop: RRC CONNECTION RELEASE
  - power_on
  - emergency_attach
  - wait: 1h
  - dial: "112"
  - expect: {message: INVITE, fate: dropped}
  - expect: {session: {emergency: true, open: true, opened_ms: "> 1h"}}
  - expect: {call: {outcome: connected, attempts: 2}}

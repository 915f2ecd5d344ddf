name: A call-back over WLAN and in CS, and an emergency that displaces it
description: TS 23.167 4.1.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
wlan: {available: true}
cells: {a: {}}
cases:
  - {place: none, offer: INVITE}
  - {place: a, network.cs: true, offer: SETUP}
steps:
  - move_to: $place
  - power_on
  - settle
  - dial: "112"
  - settle
  - psap_hang_up
  - settle
  - psap_call_back
  - expect: {message: $offer, to: ue}
  - expect: {message: ANSWER, to: psap}
  - dial: "911"
  - expect: {call: {dialled: "911", outcome: connected}}

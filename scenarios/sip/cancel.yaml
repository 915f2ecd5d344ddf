name: Hanging up while it rings
description: RFC 3261 9. CANCEL gets a 200, the INVITE a 487, and each is repeated if it is lost.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
wlan: {available: true}
cells: {a: {}}
network: {psap_answers: false}
cases:
  - {place: a, lost: CANCEL}
  - {place: a, lost: 487 REQUEST TERMINATED}
  - {place: a, lost: ACK}
  - {place: none, lost: CANCEL}
steps:
  - move_to: $place
  - power_on
  - dial: "112"
  - expect: {message: 180 RINGING}
  - drop: $lost
  - hang_up
  - expect: {call: {outcome: failed, reason: the user hung up}}
  - expect: {message: 200 OK, method: CANCEL}
  - expect: {message: RELEASE, to: psap}
  - expect: {message: ACK, fate: delivered, request_uri: "urn:service:sos"}
  - expect_no: [BYE, {message: 487 REQUEST TERMINATED, for: 40s}]

name: IMS AKA in the emergency registration
description: RFC 3310; TS 24.229 5.1.1.5. A UE that fails it calls without a registration.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
wlan: {available: true}
cells: {a: {}}
network: {ims_aka: true}
cases:
  - {place: a, digest: response, verdict: succeeded, registered: true}
  - {place: none, digest: response, verdict: succeeded, registered: true}
  - {place: a, ue.ims_aka: true, digest: response, verdict: succeeded, registered: true}
  - {place: a, ue.isim.sqn: 1000000, digest: synchronization-failure, verdict: succeeded, registered: true}
  - {place: a, ue.isim.k: 000102030405060708090a0b0c0d0e0f, digest: authentication-reject, verdict: failed, registered: false}
  - {place: a, ue.call_quirks: wrong-response, digest: response, verdict: failed, registered: false}
steps:
  - move_to: $place
  - power_on
  - settle
  - dial: "112"
  - expect: {message: 401 UNAUTHORIZED, digest: challenge}
  - expect: {message: REGISTER, cseq: 2, digest: $digest}
  - expect: {decision: {question: IMS authentication, answer: $verdict}}
  - expect: {call: {ims_registered: $registered, attempts: 1, outcome: connected}}

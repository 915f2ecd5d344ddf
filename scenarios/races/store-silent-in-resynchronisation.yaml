name: The subscriber store misses the question that would resynchronise it
description: >
  That is a network failure. An AUTHENTICATION REJECT would make the UE count its good USIM as invalid,
  and lose it the emergency call.
tags: [races]
matrix:
  system: [gprs, eps, 5gs]
network: {regulation: valid-imsi-limited}
ue: {usim: {sqn: 5000}}
steps:
  - power_on
  - expect: AUTHENTICATION REQUEST
  - drop: AUTHENTICATION INFORMATION REQUEST
  - expect_no: {message: AUTHENTICATION REJECT, for: 5s}
  - dial: "112"
  - expect: {call: {outcome: connected}}

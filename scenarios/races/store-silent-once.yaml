name: The subscriber store misses one question
description: >
  The emergency attach fails, but nothing has been learned against the subscriber. An emer = N would
  keep the UE from ever trying again in this network.
tags: [races]
matrix:
  system: [gprs, eps, 5gs]
network: {regulation: valid-imsi-limited}
subscriber: {location: invalid}
steps:
  - power_on
  - settle
  - drop: AUTHENTICATION INFORMATION REQUEST
  - dial: "112"
  - expect: {attach: {type: emergency, result: rejected, emer: Y}}
  - expect: {call: {outcome: failed}}
  - dial: "112"
  - expect: {call: {outcome: connected}}

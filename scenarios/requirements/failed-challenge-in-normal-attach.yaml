name: A failed challenge ends a normal attach that was made for a call, and an emergency attach follows
description: TS 33.401 15.2.1.2; TS 33.501 10.2.1.2.
matrix:
  system: [eps, 5gs]
rules: rel-19
steps:
  - power_on
  - settle
  - detach
  - wait: 1min
  - set: {subscriber.imsi: wrong-key, network.always_authenticate: true}
  - dial: "112"
  - expect: {message: ATTACH REQUEST, attach_type: normal}
  - expect: AUTHENTICATION FAILURE
  - expect: AUTHENTICATION REJECT
  - expect: {message: ATTACH REQUEST, attach_type: emergency}
  - expect: {call: {outcome: connected}}

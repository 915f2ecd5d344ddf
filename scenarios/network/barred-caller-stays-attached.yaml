name: A caller who is barred in the call stays attached for emergencies, if the regulation admits that
description: TS 23.060 5.10.1, TS 23.401 4.3.12.1, TS 23.501 5.16.4.1.
tags: [network]
matrix:
  system: [gprs, eps, 5gs]
network.regulation: valid-imsi-limited
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - set: {subscriber.service: invalid}
  - expect: {decision: {question: emergency service, answer: admitted}}
  - expect_no: [{decision: detach}, {session: {emergency: true, open: false}}, for: 5s]
  - hang_up
  - settle
  - expect_no: {message: DETACH REQUEST, for: 5s}

name: Each choice on the way to a barred subscriber's emergency session is recorded
description: Annex C items 1 and 4, TS 23.401 4.3.12.4, TS 24.301 6.5.1.1.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
subscriber: {service: invalid}
steps:
  - power_on
  - expect: {decision: {question: location update, answer: failed}}
  - expect: {decision: {question: emer, answer: Y}}
  - emergency_attach
  - expect: {decision: {question: emergency service, answer: admitted}}
  - expect: {decision: {question: session, answer: emergency settings}}
  - settle
  - emergency_attach
  - expect: {decision: {question: new emergency session, answer: "no"}}

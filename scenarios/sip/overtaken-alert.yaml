name: An alert that comes after the answer does not end the call
tags: [calls, sip]
matrix:
  network.cs: [false, true]
network: {psap_ringing: 2s}
steps:
  - power_on
  - settle
  - delay: {message: ADDRESS COMPLETE, by: 10s}
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - expect_no: {decision: {question: call, answer: ended}, for: 10min}

name: A call-back that comes after a new emergency call does not end it
tags: [calls, sip]
matrix:
  network.cs: [false, true]
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - hang_up
  - settle
  - delay: {message: INITIAL ADDRESS, from: psap, by: 5s}
  - psap_call_back
  - dial: "911"
  - expect: {call: {dialled: "911", outcome: connected}}
  - expect_no: {decision: {question: call, answer: ended}, for: 5min}
  - psap_hang_up
  - expect: {decision: {question: call, answer: ended}}

name: The late set-up of an abandoned call does not end the next one
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {network.cs: false, message: INVITE}
  - {network.cs: true, message: EMERGENCY SETUP}
steps:
  - power_on
  - settle
  - delay: {message: $message, by: 5s}
  - dial: "112"
  - expect: {message: $message, fate: delayed}
  - hang_up
  - dial: "911"
  - expect: {call: {dialled: "911", outcome: connected}}
  - expect_no: {decision: {question: call, answer: ended}, for: 5min}
  - psap_hang_up
  - expect: {decision: {question: call, answer: ended}}

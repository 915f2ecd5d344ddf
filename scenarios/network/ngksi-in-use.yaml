name: Cause 71 gets the challenge again under another ngKSI, until none is left
description: TS 24.501 5.4.1.3.7 e.
tags: [network]
system: 5gs
variables: {refusal: [wait: 1s, inject: {to: network, hex: 7e005947}]}
steps:
  - drop: {message: AUTHENTICATION REQUEST, count: 7}
  - power_on
  - $refusal
  - expect: {message: AUTHENTICATION REQUEST, ksi: 1, within: 1s}
  - $refusal
  - $refusal
  - $refusal
  - $refusal
  - $refusal
  - expect: {message: AUTHENTICATION REQUEST, ksi: 6, within: 1s}
  - $refusal
  - expect: {decision: {question: procedure, answer: aborted}, within: 1s}
  - expect: {attach: {result: accepted}}

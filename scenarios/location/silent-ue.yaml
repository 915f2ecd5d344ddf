name: A UE that lacks one plane is located in the other
description: With neither, the call has no position.
tags: [location]
matrix:
  system: [eps, 5gs]
cases:
  - {ue.supl: true, failure: null}
  - {ue.supl: false, failure: no-answer}
ue: {position: [35.6586, 139.7454], pidf_lo: false, lpp: false}
network: {positioning: both}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - expect: {decision: {question: position request, answer: ignored}}
  - expect: {message: PROVIDE LOCATION ANSWER, failure: no-answer, within: 20s}
  - expect: {message: LCS SERVICE RESPONSE, failure: $failure, within: 20s}

name: LPP that names no location server goes nowhere
description: TS 24.501 5.4.5.2.5 c. Nor does a server take the answer of another session.
tags: [location]
matrix:
  system: [eps, 5gs]
cases:
  - {routing: null, question: message}
  - {routing: "00000063", question: location message}
ue: {position: [35.6586, 139.7454], pidf_lo: false}
network: {positioning: control-plane}
steps:
  - power_on
  - settle
  - alter: {message: LPP PROVIDE CAPABILITIES, set: {additional_information: $routing}}
  - dial: "112"
  - expect: {decision: {question: $question, answer: ignored}}
  - expect: {timer: lpp-answer, event: expired, within: 10s}
  - expect: {call: {position_source: control-plane}}
